;;; The functions that the user calls.

(in-package :famcrit)

(defun ask (method params)
  "Returns the result of a request, after printing its notes."
  (let ((result (call-daemon method (acons "compact" t params))))
    (when (option "notes" t)
      (mapc #'print-note (mapcar #'with-options (field result "notes"))))
    (setf *polynomials* (map 'vector #'parse-integers (field result "polynomials")))
    result))

(defun ask-critical (params shapes)
  (let ((partition (ask "famcrit/critical" (acons "shapes" (or shapes :false) params))))
    (when (and (option "notes" t) (not (field partition "minimal")))
      (print-note "this set holds every critical value, but it may hold superfluous values too."))
    partition))

(defparameter *curve-options* '("t_range" "traced" "inflections" "values" "variable" "coordinates"))
(defparameter *partition-options* (append '("method" "parameter_range") *curve-options* '("digits")))

(define-family-command "famcrit" :parameter *partition-options*
  (lambda (params parameter)
    (declare (ignore parameter))
    (numbers-value (field (ask-critical params nil) "critical"))))

(define-command "famcrit_implicit" '("F" "x" "y" "parameter") '("method" "parameter_range" "values" "digits")
  (lambda (equation x y parameter)
    (numbers-value (field (ask-critical (equation-params equation x y parameter) nil) "critical"))))

(define-family-command "famshapes" :parameter *partition-options*
  (lambda (params parameter)
    (story-value (ask-critical params t) parameter)))

(define-family-command "fammap" :two-parameters (append '("ranges") *curve-options* '("digits"))
  (lambda (params parameters)
    (map-value (ask "famcrit/map" params) parameters)))

(define-family-command "famshape" :optional (append '("at") *curve-options* '("digits"))
  (lambda (params parameter)
    (when (and parameter (not (option "at")))
      (fail "name the member, as in famshape(u, v, d, at = 1/2); famshapes gives them all."))
    (shape-value (ask "famcrit/shape" params))))

(define-family-command "famcheck" :parameter '("values" "variable")
  (lambda (params parameter)
    (let ((report (ask "famcrit/check" params)))
      ;; A trigonometric family is reported in a new variable.
      (report-value report (list (written-symbol (field report "variable")) parameter)))))

(define-family-command "famimplicitize" :optional '("coordinates" "values" "variable")
  (lambda (params parameter)
    (let ((result (ask "famcrit/implicitize" params)))
      (form-value (field result "equation_form")
                  (append (mapcar #'written-symbol (field result "coordinates"))
                          (if (maxima::$listp parameter)
                              (rest parameter)
                              (list (or parameter (written-symbol (field result "parameter"))))))
                  result))))

(defun picture-format (file)
  (when (and (stringp file) (find #\| file))
    (fail "the name of the file must not hold |, which GCL and gnuplot take for a command."))
  (or (and (stringp file)
           (find (subseq file (1+ (or (position #\. file :from-end t) -1)))
                 '("svg" "html" "png" "pdf") :test #'string-equal))
      (fail "file must be a string that ends in .svg, .html, .png or .pdf, not ~a." (quoted file))))

(defun write-file (path content)
  (or (ignore-errors
       (with-open-stream (out (open-file path :direction :output :if-exists :supersede))
         (write-string content out)
         (finish-output out)
         t))
      (fail "cannot write ~a; check that its directory exists and is writable." path)))

(define-family-command "famplot" :optional (append '("at" "file" "parameter_range" "ranges") *curve-options*)
  (lambda (params parameter)
    (declare (ignore parameter))
    (let* ((file (option "file"))
           (format (and file (picture-format file)))
           (ready-made (member format '("svg" "html") :test #'equal))
           (picture (ask "famcrit/plot" (acons "format" (if ready-made format "data") params)))
           (script (lambda (terminal) (sheet-script picture terminal))))
      (cond (ready-made (write-file file (field picture "content")))
            (file (render-picture script format file))
            (t (show-picture script)))
      (or file 'maxima::$done))))

(defun checked-famroot (value)
  (unless (famroot-p value)
    (fail "the argument must be a famroot, not ~a." (quoted value)))
  value)

(define-command "famroot_minpoly" '("root" "symbol") nil
  (lambda (root symbol)
    (let ((degree -1))
      (sum (mapcar (lambda (coefficient) (maxima::mul coefficient (maxima::power symbol (incf degree))))
                   (famroot-coefficients (checked-famroot root)))))))

(define-command "famroot_interval" '("root") nil
  (lambda (root)
    (maxima-list (mapcar #'maxima-rational (famroot-bounds (checked-famroot root))))))
