;;; How a command takes its arguments: which are options, and which make up the curve.

(in-package :famcrit)

(defun equation-p (expression)
  (eq (operator expression) 'maxima::mequal))

(defun option-name (argument names)
  "Returns the name of the option that an argument sets, if it is one of the names."
  (when (equation-p argument)
    (let ((key (second argument)))
      (and (or (symbolp key) (stringp key))
           (find (if (stringp key) key (plain-name key)) names :test #'string=)))))

(defun argument-count (arguments names)
  "Returns how many arguments come before the options. Only the first can be an equation."
  (cond ((or (null arguments) (option-name (first arguments) names)) 0)
        (t (or (position-if #'equation-p arguments :start 1) (length arguments)))))

(defun evaluate-option (name form)
  (if (member name '("at" "values" "parameter_range" "t_range" "ranges") :test #'string=)
      (maxima::meval (as-written form nil))
      (let ((value (maxima::meval form)))
        ;; The user may have given a value to the name of a method too, as in implicit: famimplicitize(...).
        (if (and (string= name "method") (not (symbolp value)) (not (stringp value))) form value))))

(defun evaluate-arguments (forms names)
  "Evaluates the arguments, but not the name of an option, to which the user may have given a value."
  (mapcar (lambda (form)
            (let ((name (option-name form names)))
              (if name
                  (list '(maxima::mequal) name (evaluate-option name (third form)))
                  (maxima::meval (as-written form (and (eq form (first forms)) (<= (argument-count forms names) 2)))))))
          forms))

(defun parse-options (arguments names)
  (let ((options nil))
    (dolist (argument arguments options)
      (let ((name (option-name argument names)))
        (cond ((null name)
               (fail "~a is not an option; write name = value, with one of ~{~a~^, ~}."
                     (quoted argument) names))
              ((assoc name options :test #'string=)
               (fail "the option ~a is given twice." name)))
        (push (cons name (third argument)) options)))))

(defun define-function (name most options function)
  "Defines a Maxima function with at most that many arguments before its options."
  (let* ((symbol (named-symbol name))
         (options (append options '("timeout" "notes")))
         (run (lambda (arguments)
                (let* ((count (min most (argument-count arguments options)))
                       (*options* (parse-options (nthcdr count arguments) options))
                       (*symbols* nil)
                       (*polynomials* nil))
                  (funcall function (subseq arguments 0 count))))))
    ;; A call evaluates its own arguments, so that numer cannot turn 1/3 into a float
    ;; first. apply and map bring values, and use the ordinary function.
    (setf (get symbol 'maxima::mfexpr*)
          (lambda (form)
            (call-as-command name (lambda () (funcall run (evaluate-arguments (rest form) options)))))
          (symbol-function symbol)
          (lambda (&rest arguments)
            (call-as-command name (lambda () (funcall run arguments)))))))

(defun define-command (name usage options function)
  "Defines a Maxima function whose arguments are those named in usage, and then options."
  (define-function name (length usage) options
    (lambda (arguments)
      (when (< (length arguments) (length usage))
        (fail "too few arguments; write ~a(~{~a~^, ~})." name usage))
      (apply function arguments))))

(defun curve-p (first second)
  "Tells a curve and its parameter from u and v, where v may be the bare variable of a graph."
  (flet ((holds (symbol) (not (or (maxima::alike1 symbol second) (maxima::$freeof symbol first)))))
    (or (member (operator first) *curve-operators*)
        (maxima::$listp second)
        (and (variable-p second)
             (or (stringp first)
                 (holds 'maxima::$%i)
                 (every #'holds (or (given-coordinates) '(maxima::$x maxima::$y))))))))

(defun split-family (arguments optional)
  "Returns the fields that state the curve, and the parameter or nil."
  (destructuring-bind (first &optional second (third nil three)) arguments
    (if (or three (and (rest arguments) (not (curve-p first second)) (or optional (not (variable-p second)))))
        (values `(("u" . ,first) ("v" . ,second)) third)
        (values `(("curve" . ,first)) second))))

(defun define-family-command (name kind options function)
  "Defines a Maxima function of a curve, or of u and v, and then of what kind says: a :parameter,
:two-parameters, or either if :optional. function gets the params of the request, and that argument."
  (define-function name 3 options
    (lambda (arguments)
      (multiple-value-bind (family parameter) (and arguments (split-family arguments (eq kind :optional)))
        (let ((given (cond ((maxima::$listp parameter) :two-parameters) (parameter :parameter))))
          (unless (and family (member kind (list :optional given)))
            (fail "write ~a(curve, ~a) or ~2:*~a(u, v, ~a)~:[~;; fammap takes two parameters~]."
                  name (if (eq kind :two-parameters) "[a, b]" "parameter") (eq given :two-parameters))))
        (funcall function (family-params family parameter) parameter)))))
