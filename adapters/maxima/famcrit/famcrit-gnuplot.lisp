;;; Running gnuplot: for a file, a window, a worksheet of wxMaxima, or characters.
;;;
;;; The pipe that plot2d uses brings nothing back, not even an error, so these are
;;; children of our own. A script is a function of a terminal; see sheet-script.

(in-package :famcrit)

(defparameter *without-gnuplot* "file = \"name.svg\" writes the picture without gnuplot")

(defun start-gnuplot ()
  (or (start-child (or (find-program maxima::$gnuplot_command)
                       (fail "cannot find ~a; install gnuplot, or write the picture with file = \"name.svg\"."
                             maxima::$gnuplot_command)))
      (fail "cannot run ~a; ~a." maxima::$gnuplot_command *without-gnuplot*)))

(defparameter *report* "famcrit reports: ")

(defun report-command (expression)
  (format nil "unset print; print '~a' . (~a)" *report* expression))

(defun await-report (gnuplot)
  "Returns what gnuplot reports, or nil if it ends first, and the other lines that it printed."
  (do ((lines nil))
      (nil)
    (await-output gnuplot)
    (let* ((line (receive-line gnuplot))
           (start (and line (search *report* line))))
      (cond ((or (null line) (eql start 0))
             (return (values (and line (subseq line (length *report*))) (nreverse lines))))
            ((string/= line "") (push (string-trim " " line) lines))))))

(defun ask-gnuplot (commands)
  "Runs commands that make one report in a gnuplot of their own, and returns as await-report does."
  (let ((gnuplot (start-gnuplot)))
    (unwind-protect (progn (send-line gnuplot (format nil "~a~%exit" commands))
                           (await-report gnuplot))
      (stop-child gnuplot))))

(defun drawing-commands (script terminal graphic)
  "Returns commands that draw and report the last error, if any: gnuplot goes on after one."
  (let ((report (report-command "GPVAL_ERRNO ? 'failed: ' . GPVAL_ERRMSG : 'drawn'")))
    (format nil "~a~%unset output~%~a"
            (funcall script
                     (lambda (width height)
                       (values (format nil "reset~%reset errors~%set encoding utf8~%~a~%if (GPVAL_ERRNO) { ~a; exit gnuplot }"
                                       (funcall terminal width height) report)
                               graphic)))
            report)))

(defun check-drawn (what remedy report lines)
  (unless (equal report "drawn")
    (fail "gnuplot could not ~a~@[ (it said: ~a)~]; ~a." what
          (if report (subseq report (length "failed: ")) (and lines (excerpt (first (last lines)))))
          remedy)))

(defun file-terminal (format width height)
  (cond ((string= format "png") (format nil "pngcairo size ~a,~a font ',10'" width height))
        ((string= format "pdf")
         (format nil "pdfcairo size ~,2fin,~,2fin font ',10'" (/ width 110d0) (/ height 110d0)))
        (t (format nil "dumb nofeed size ~a,28" (max 40 (min 79 maxima::$linel))))))

(defun empty-file-p (path)
  (not (ignore-errors
        (with-open-file (in (named-file path) :element-type '(unsigned-byte 8))
          (plusp (file-length in))))))

(defun render-picture (script format path)
  "Writes a file in the format png, pdf or txt."
  (multiple-value-bind (report lines)
      (ask-gnuplot (drawing-commands script
                                     (lambda (width height)
                                       (format nil "set terminal ~a~%if (!GPVAL_ERRNO) { set output ~a }"
                                               (file-terminal format width height) (gnuplot-string path)))
                                     (string/= format "txt")))
    (check-drawn (format nil "write ~a" path)
                 (format nil "check that the directory exists and is writable; ~a" *without-gnuplot*)
                 ;; gnuplot does not notice a full disk.
                 (and (not (and (equal report "drawn") (empty-file-p path))) report)
                 lines)))

(defun xml-text (text)
  (format nil "~{~a~}"
          (map 'list (lambda (char) (case char (#\& "&amp;") (#\< "&lt;") (#\> "&gt;") (t char))) text)))

(defun show-inline (script)
  "wxMaxima reads the file into the worksheet, and deletes it."
  (let ((path (temporary-file "png")))
    (render-picture script "png" path)
    (maxima::$ldisp (list '(maxima::wxxmltag maxima::simp) (xml-text path) "img"))))

(defun show-in-characters (script)
  (let ((path (temporary-file "txt")))
    (unwind-protect
         (progn (render-picture script "txt" path)
                (with-open-stream (in (open-file path))
                  (do ((line (read-line in nil) (read-line in nil)))
                      ((null line))
                    (format t "~&~a~%" (string-right-trim '(#\Space #\Return) line)))))
      (ignore-errors (delete-file (named-file path))))
    (print-note "gnuplot has no window here, so it drew in characters; file = \"name.svg\" or \"name.png\" gives a better picture.")))

(defvar *window* nil
  "The gnuplot that holds the latest window open.")

(defun show-in-window (script terminal)
  (let ((gnuplot (start-gnuplot)))
    (when *window*
      (stop-child *window*))
    (setf *window* gnuplot)
    (send-line gnuplot
               (drawing-commands script
                                 (lambda (width height)
                                   (let ((scale (min 1 (/ 1600 width) (/ 950 height))))
                                     (format nil "set terminal ~a size ~a,~a font ',~a'" terminal
                                             (round (* scale width)) (round (* scale height))
                                             (max 6 (round (* scale 10))))))
                                 t))
    (multiple-value-bind (report lines) (await-report gnuplot)
      ;; The window is the work of a helper program, whose failure is no error of gnuplot's.
      (let ((complaint (find "display" lines :test (lambda (word line) (search word line :test #'char-equal)))))
        (check-drawn "open a window" *without-gnuplot*
                     (and (not complaint) report) (if complaint (list complaint) lines))))))

(defun window-terminal ()
  "Returns gnuplot's default terminal, if that can open a window."
  (multiple-value-bind (terminal lines) (ask-gnuplot (report-command "GPVAL_TERM"))
    (unless terminal
      (check-drawn "start" *without-gnuplot* nil lines))
    (flet ((among (&rest names) (member terminal names :test #'string=))
           (set-p (name) (plusp (length (maxima::maxima-getenv name)))))
      (and (or (among "aqua" "windows")
               (and (among "qt" "wxt" "x11")
                    (or #+(or darwin win32) (among "qt" "wxt") (set-p "DISPLAY") (set-p "WAYLAND_DISPLAY"))))
           terminal))))

(defun show-picture (script)
  (if (get 'maxima::wxxmltag 'maxima::wxxml)
      (show-inline script)
      (let ((terminal (window-terminal)))
        (if terminal
            (show-in-window script terminal)
            (show-in-characters script)))))
