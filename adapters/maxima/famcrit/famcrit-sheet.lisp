;;; The sheet of a family, or its map, as a script for gnuplot, the plotter that comes with Maxima.

(in-package :famcrit)

(defun gnuplot-string (text)
  "Quotes text so that gnuplot sees in it no command, macro or closing quote."
  ;; Digits are escaped too, or they would lengthen the escape before them.
  (format nil "\"~{~a~}\""
          (mapcar (lambda (byte)
                    (if (or (<= 65 byte 90) (<= 97 byte 122))
                        (code-char byte)
                        (format nil "\\~3,'0o" byte)))
                  (string-bytes text))))

(defparameter *marks*
  '(("node" 6 "#0072B2") ("cusp" 9 "#D55E00") ("isolated" 7 "#009E73")
    ("higher" 12 "#CC79A7") ("end" 5 "#000000") ("inflection" 2 "#C98500"))
  "Each mark with its point type and its colour.")

(defparameter *title-width* 40)
(defparameter *title-lines* 3)

(defun title-text (heading text)
  "Returns a title of a fixed number of lines, so that all frames are of one size."
  (let ((lines (append (wrap heading *title-width*) (wrap text *title-width*))))
    (format nil "~{~a~^~%~}"
            (append (make-list (max 0 (- *title-lines* (length lines))) :initial-element " ") lines))))

(defun tic-step (low high)
  "Returns a round step that gives at most five tics; gnuplot's own choice crowds a small frame."
  (let* ((least (/ (- high low) 4.5d0))
         (unit (expt 10d0 (floor (log least 10d0)))))
    (* unit (find (/ least unit) '(1 2 5 10 20) :test #'<=))))

(defun write-axis (view axis out)
  (let ((label (field view (format nil "~a_label" axis)))
        (bounds (mapcar (lambda (bound) (float bound 1d0)) (field (field view "window") axis))))
    (format out "set ~arange [~{~a:~a~}]~%" axis bounds)
    (format out "set ~atics ~a~%" axis (apply #'tic-step bounds))
    (format out "set ~alabel ~a noenhanced~%" axis (gnuplot-string (if (string= label axis) "" label)))))

(defun write-label (text x y style out)
  (format out "set label ~a at ~a,~a center noenhanced front ~a~%" (gnuplot-string text) x y style))

(defun write-labels (view out)
  (format out "unset label~%")
  ;; Insets are often of one place, so each label takes another corner.
  (mapc (lambda (inset corner)
          (write-label (field inset "label") (first (field inset "anchor")) (second (field inset "anchor"))
                       (format nil "offset ~a textcolor rgb '#b00020'" corner) out))
        (field view "insets") '("1.6,0.6" "-1.6,0.6" "1.6,-0.6" "-1.6,-0.6" "0,1.2" "0,-1.2"))
  (dolist (label (field view "labels"))
    (write-label (field label "text") (field label "x") (field label "y")
                 (if (equal (field label "kind") "region") "font ':Bold'" "boxed") out))
  (when (and (field view "defined") (not (field view "polylines")) (not (field view "points")))
    (write-label "no real points" "graph 0.5" "graph 0.5" "textcolor rgb '#606060'" out)))

(defun write-view (view title coloured out)
  (let ((heavy (or (field view "critical") (field view "colour")))
        (layers (remove "" (append (and coloured (mapcar #'area-layer (field view "areas")))
                                   (list (line-layer (field view "base") "#a9c4d8")
                                         (line-layer (field view "polylines") "#202020"))
                                   (mapcar (lambda (mark) (mark-layer view mark)) *marks*))
                        :key #'second :test #'string=)))
    (format out "set title ~a noenhanced offset 0,-0.5~%" (gnuplot-string title))
    (format out "set border linewidth ~a linecolor rgb ~a~%" (if (stringp heavy) 4 (if heavy 2 1))
            (gnuplot-string (if (stringp heavy) heavy (if heavy "#404040" "#a0a0a0"))))
    (write-axis view "x" out)
    (write-axis view "y" out)
    (write-labels view out)
    ;; The function has no points; it draws the frame of a view that has none either.
    (format out "plot ~:{'-' with ~a, ~}NaN~%~:{~*~ae~%~}" layers layers)))

(defun area-layer (area)
  (list (format nil "filledcurves closed fillstyle solid noborder fillcolor rgb ~a" (gnuplot-string (field area "colour")))
        (format nil "~:{~a ~a~%~}" (field area "polygon"))))

(defun line-layer (polylines colour)
  (list (format nil "lines linewidth 1.5 linecolor rgb '~a'" colour)
        (format nil "~{~:{~a ~a~%~}~%~}" polylines)))

(defun mark-layer (view mark)
  (list (format nil "points pointsize 1.4 linewidth 1.5 ~{pointtype ~a linecolor rgb '~a'~}" (rest mark))
        (format nil "~:{~a ~a~%~}"
                (mapcar (lambda (point) (fields point "x" "y"))
                        (remove (first mark) (field view "points")
                                :key (lambda (point) (field point "mark")) :test-not #'string=)))))

(defun titled-views (view name title)
  "Returns a view and then its insets, each with its title."
  (cons (cons view title)
        (mapcar (lambda (inset) (cons inset (title-text name (format nil "detail ~a" (field inset "caption")))))
                (field view "insets"))))

(defun panel-views (panel)
  (titled-views panel (field panel "label")
                (title-text (format nil "~a~@[, at ~a~]~@[   [~a]~]" (field panel "label")
                                    (and (field panel "colour") (field panel "sample"))
                                    (and (field panel "defined") (field panel "type")))
                            (field panel "description"))))

(defparameter *named-boundaries* 8)

(defun map-views (map)
  (let ((names (mapcar (lambda (boundary)
                         (format nil "~a: ~a = 0" (field boundary "label") (excerpt (field boundary "equation"))))
                       (field map "boundaries"))))
    (titled-views map "the map"
                  (format nil "~{~a~^~%~}"
                          (wrap (format nil "~{~a~^;  ~}~:[~;; fammap lists the rest~]"
                                        (subseq names 0 (min (length names) *named-boundaries*))
                                        (nthcdr *named-boundaries* names))
                                (* 2 *title-width*))))))

(defun sheet-layout (count span)
  "Returns the row, column and size of each view, of which the first spans that many cells
each way, and the numbers of rows and columns."
  (let* ((cells (+ count (* span span) -1))
         (columns (max span (min (+ count span -1) (ceiling (sqrt (* 3/2 cells))))))
         (places (list (list 0 0 span))))
    (do ((cell 0 (1+ cell)))
        ((= (length places) count)
         (values (reverse places) (max span (1+ (caar places))) columns))
      (multiple-value-bind (row column) (floor cell columns)
        (unless (and (< row span) (< column span))
          (push (list row column 1) places))))))

(defun sheet-script (picture terminal)
  "Returns the script for the data of a picture. terminal gives the first commands for a size
in pixels, and whether it is graphic; in characters, the views follow each other."
  (let* ((map (field picture "map"))
         (views (append (and map (map-views map)) (mapcan #'panel-views (field picture "panels")))))
    (multiple-value-bind (places rows columns) (sheet-layout (length views) (if map 2 1))
      (multiple-value-bind (commands graphic) (funcall terminal (* 340 columns) (* 370 rows))
        (with-output-to-string (out)
          (format out "~a~%unset key~%set zero 0~%set size square~%set style textbox opaque noborder~%" commands)
          (format out "set tics front nomirror scale 0.5 font ',8' textcolor rgb '#606060'~%~:[~;set multiplot~%~]" graphic)
          (mapc (lambda (view place)
                  (destructuring-bind (row column span) place
                    (when graphic
                      (format out "set origin ~a./~a,~a./~a~%set size square ~a./~a,~a./~a~%"
                              column columns (- rows row span) rows span columns span rows)))
                  (write-view (car view) (cdr view) graphic out))
                views places)
          (format out "unset multiplot"))))))
