;;; The functions that the user calls.

(in-package :famcrit)

(defun define-command (name usage options function)
  "Defines a Maxima function whose arguments are those named in usage, and then options."
  (let* ((symbol (named-symbol name))
         (options (append options '("timeout" "notes")))
         (run (lambda (arguments)
                (let ((count (or (position-if (lambda (argument) (option-name argument options)) arguments)
                                 (length arguments))))
                  (when (< count (count-if #'stringp usage))
                    (fail "too few arguments; write ~a(~{~a~^, ~})." name (remove-if-not #'stringp usage)))
                  (setf count (min count (length usage)))
                  (let ((*options* (parse-options (nthcdr count arguments) options)))
                    (apply function (subseq arguments 0 count)))))))
    ;; A call evaluates its own arguments, so that numer cannot turn 1/3 into a float
    ;; first. apply and map bring values, and use the ordinary function.
    (setf (get symbol 'maxima::mfexpr*)
          (lambda (form)
            (call-as-command name (lambda ()
                                    (funcall run (mapcar (lambda (argument) (evaluate-argument argument options))
                                                         (rest form))))))
          (symbol-function symbol)
          (lambda (&rest arguments)
            (call-as-command name (lambda () (funcall run arguments)))))))

(defun ask (method params)
  "Returns the result of a request, after printing its notes."
  (let ((result (call-daemon method params)))
    (when (option "notes" t)
      (mapc #'print-note (field result "notes")))
    result))

(defun ask-critical (params shapes)
  (let ((partition (ask "famcrit/critical" (acons "shapes" (or shapes :false) params))))
    (when (and (option "notes" t) (not (field partition "minimal")))
      (print-note "this set holds every critical value, but it may hold superfluous values too."))
    partition))

(defun checked-parameter (value)
  (checked-variable "the parameter" value))

(defun surd-json (value params)
  "Returns the polynomial and interval of a value in square roots that was returned, or is critical."
  (let ((key (surd-key value)))
    (unless (gethash key *returned-surds*)
      (numbers-value (field (call-daemon "famcrit/critical" (acons "method" "discriminant" params)) "critical")))
    (or (gethash key *returned-surds*)
        (fail "at must be a rational number or a value from famcrit, not ~a." (quoted value)))))

(defun with-member (params)
  "Adds the option at, if it is given, to the parameters of a family."
  (let ((value (option "at")))
    (cond ((null value) params)
          ((famroot-p value) (acons "at" (famroot-json value) params))
          ((maxima::mnump value) (acons "at" (constant-text "at" value) params))
          (t (acons "at" (surd-json value params) params)))))

(defparameter *partition-options* '("method" "parameter_range" "t_range" "variable" "digits"))

(define-command "famcrit" '("u" "v" "parameter") *partition-options*
  (lambda (u v parameter)
    (numbers-value (field (ask-critical (family-params u v (checked-parameter parameter)) nil) "critical"))))

(define-command "famcrit_implicit" '("F" "x" "y" "parameter") '("method" "parameter_range" "digits")
  (lambda (equation x y parameter)
    (numbers-value (field (ask-critical (equation-params equation x y (checked-parameter parameter)) nil)
                          "critical"))))

(define-command "famshapes" '("u" "v" "parameter") *partition-options*
  (lambda (u v parameter)
    (story-value (ask-critical (family-params u v (checked-parameter parameter)) t) parameter)))

(define-command "famshape" '("u" "v" :parameter) '("at" "t_range" "variable" "digits")
  (lambda (u v &optional (parameter nil family))
    (when (and family (not (option "at")))
      (fail "name the member, as in famshape(u, v, d, at = 1/2); famshapes gives them all."))
    (shape-value (ask "famcrit/shape" (with-member (family-params u v (and family (checked-parameter parameter))))))))

(define-command "famcheck" '("u" "v" "parameter") '("variable")
  (lambda (u v parameter)
    (multiple-value-bind (params variable) (family-params u v (checked-parameter parameter))
      (let ((report (ask "famcrit/check" params)))
        ;; A trigonometric family is reported in a new variable.
        (unless (equal (field report "variable") (field params "variable"))
          (setf variable (named-symbol (field report "variable"))))
        (report-value report (list variable parameter))))))

(define-command "famimplicitize" '("u" "v" "parameter") '("coordinates" "variable")
  (lambda (u v parameter)
    (let* ((coordinates (and (option "coordinates") (checked-pair "coordinates" (option "coordinates") "[x, y]")))
           (result (ask "famcrit/implicitize"
                        (append (family-params u v (checked-parameter parameter))
                                (and coordinates (list (coordinates-param coordinates)))))))
      (polynomial-value (field result "equation_form")
                        (append (or coordinates (mapcar #'named-symbol (field result "coordinates")))
                                (list parameter))))))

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

(define-command "famplot" '("u" "v" :parameter) '("at" "file" "parameter_range" "t_range" "variable")
  (lambda (u v &optional (parameter nil family))
    (let* ((file (option "file"))
           (format (and file (picture-format file)))
           (params (with-member (family-params u v (and family (checked-parameter parameter))))))
      (labels ((picture (format key) (field (ask "famcrit/plot" (acons "format" format params)) key))
               (script ()
                 (let ((panels (picture "data" "panels")))
                   (lambda (terminal) (sheet-script panels terminal)))))
        (cond ((null file) (show-picture (script)))
              ((member format '("svg" "html") :test #'string=)
               (write-file file (picture format "content")))
              (t (render-picture (script) format file))))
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
