;;; The sheet of a family as a script for gnuplot, the plotter that comes with Maxima.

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
    ("higher" 12 "#CC79A7") ("end" 5 "#000000"))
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

(defun write-view (view title critical out)
  (format out "set title ~a noenhanced offset 0,-0.5~%" (gnuplot-string title))
  (format out "set border linewidth ~a linecolor rgb '~a'~%" (if critical 2 1) (if critical "#404040" "#a0a0a0"))
  (write-axis view "x" out)
  (write-axis view "y" out)
  (let ((layers
          (remove nil
                  (cons (list "lines linewidth 1.5 linecolor rgb '#202020'"
                              (format nil "~{~:{~a ~a~%~}~%~}" (field view "polylines")))
                        (mapcar (lambda (mark) (mark-layer view mark)) *marks*))
                  :key (lambda (layer) (plusp (length (second layer)))))))
    ;; The function has no points; it draws the frame of a view that has none either.
    (format out "plot ~:{'-' with ~a, ~}NaN~%~:{~*~ae~%~}" layers layers)))

(defun mark-layer (view mark)
  (list (format nil "points pointsize 1.4 linewidth 1.5 ~{pointtype ~a linecolor rgb '~a'~}" (rest mark))
        (format nil "~:{~a ~a~%~}"
                (mapcar (lambda (point) (fields point "x" "y"))
                        (remove (first mark) (field view "points")
                                :key (lambda (point) (field point "mark")) :test-not #'string=)))))

(defun write-panel (panel out)
  ;; Insets are often of one place, so each label takes another corner.
  (mapc (lambda (inset corner)
          (format out "set label ~a at ~{~a,~a~} center offset ~a noenhanced front textcolor rgb '#b00020'~%"
                  (gnuplot-string (field inset "label")) (field inset "anchor") corner))
        (field panel "insets") '("1.6,0.6" "-1.6,0.6" "1.6,-0.6" "-1.6,-0.6"))
  (write-view panel
              (title-text (format nil "~a~@[   [~a]~]" (field panel "label")
                                  (and (field panel "defined") (field panel "type")))
                          (field panel "description"))
              (field panel "critical") out)
  (format out "unset label~%")
  (dolist (inset (field panel "insets"))
    (write-view inset (title-text (field panel "label") (format nil "detail ~a" (field inset "caption"))) nil out)))

(defun sheet-layout (panels)
  "Returns the rows and columns of a sheet, in which each inset follows its panel."
  (let* ((views (reduce #'+ panels :key (lambda (panel) (1+ (length (field panel "insets"))))))
         (columns (min views (ceiling (sqrt (* 3/2 views))))))
    (values (ceiling views columns) columns)))

(defun sheet-script (panels terminal)
  "Returns the script. terminal gives the first commands for a size in pixels, and
whether the views go side by side."
  (multiple-value-bind (rows columns) (sheet-layout panels)
    (multiple-value-bind (commands side-by-side) (funcall terminal (* 340 columns) (* 370 rows))
      (with-output-to-string (out)
        (format out "~a~%unset key~%set zero 0~%set size square~%" commands)
        (format out "set tics nomirror scale 0.5 font ',8' textcolor rgb '#606060'~%")
        (when side-by-side
          (format out "set multiplot layout ~a,~a~%" rows columns))
        (dolist (panel panels)
          (write-panel panel out))
        (format out "unset multiplot")))))
