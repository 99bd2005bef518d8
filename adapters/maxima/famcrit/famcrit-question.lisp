;;; From the arguments of a command to the parameters of a request.

(in-package :famcrit)

(defvar *options* nil
  "The options of the running command: an association list from names to values.")

(defun option (name &optional default)
  (let ((entry (assoc name *options* :test #'string=)))
    (if entry (cdr entry) default)))

(defun option-name (argument names)
  "Returns the name of the option that an argument sets, if it is one of the names."
  (when (eq (operator argument) 'maxima::mequal)
    (let ((key (second argument)))
      (and (or (symbolp key) (stringp key))
           (find (if (stringp key) key (plain-name key)) names :test #'string=)))))

(defun evaluate-argument (argument names)
  "Evaluates an argument, but not the name of an option, to which the user may have given a value."
  (let ((name (option-name argument names)))
    (if name
        (let ((value (maxima::meval (third argument))))
          (list '(maxima::mequal) name
                ;; Likewise method = implicit after implicit: famimplicitize(...).
                (if (and (string= name "method") (not (symbolp value)) (not (stringp value)))
                    (third argument)
                    value)))
        (maxima::meval (keep-decimals argument)))))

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

(defun checked-variable (role value)
  (unless (variable-p value)
    (fail "~a must be a symbol, not ~a; if the symbol has a value, quote it, as in 'd."
          role (quoted value)))
  value)

(defun checked-pair (name value example)
  (unless (and (maxima::$listp value) (= (length value) 3))
    (fail "~a must be a list of two, such as ~a, not ~a." name example (quoted value)))
  (rest value))

(defun constant-text (name value)
  (let* ((*symbols* nil)
         (text (expression-text name value)))
    (when *symbols*
      (fail "~a must hold numbers, but ~a has no value." name (quoted (caar *symbols*))))
    text))

(defun range-json (name value)
  (mapcar (lambda (end)
            (cond ((eq end 'maxima::$inf) "inf")
                  ((or (eq end 'maxima::$minf)
                       (maxima::alike1 end '((maxima::mtimes) -1 maxima::$inf)))
                   "-inf")
                  (t (constant-text name end))))
          (checked-pair name value "[0, inf]")))

(defun method-json (name value)
  (cond ((stringp value) value)
        ((symbolp value) (plain-name value))
        (t (fail "~a must be a name, such as projection, not ~a." name (quoted value)))))

(defun timeout-json (name value)
  (let ((seconds (maxima::$float value)))
    (unless (and (floatp seconds) (plusp seconds))
      (fail "~a must be a positive number of seconds, not ~a." name (quoted value)))
    seconds))

(defun digits-json (name value)
  (unless (and (integerp value) (plusp value))
    (fail "~a must be a positive integer, not ~a." name (quoted value)))
  ;; A famroot stores the same digits whatever was asked, so that equal values are equal.
  (max value *stored-digits*))

(defparameter *forwarded-options*
  '(("method" "method" method-json)
    ("parameter_range" "parameter_range" range-json)
    ("t_range" "t_range" range-json)
    ("timeout" "timeout_seconds" timeout-json)
    ("digits" "digits" digits-json))
  "The options that the daemon acts on, each with its name there and its conversion.")

(defun option-params ()
  (mapcan (lambda (option)
            (let ((forwarded (assoc (car option) *forwarded-options* :test #'string=)))
              (and forwarded
                   (list (cons (second forwarded) (funcall (third forwarded) (car option) (cdr option)))))))
          *options*))

(defun other-symbols (known)
  "Returns the symbols that were written and are not among the known, in order."
  (reverse (remove-if (lambda (symbol) (member symbol known :test #'maxima::alike1))
                      (mapcar #'car *symbols*))))

(defun curve-variable (parameter)
  ;; Every symbol is accounted for here, since the daemon would take a stray e for Euler's number.
  (let* ((chosen (and (option "variable") (checked-variable "variable" (option "variable"))))
         (others (other-symbols (list parameter chosen))))
    (when (nthcdr (if chosen 0 1) others)
      (fail "u and v may hold one variable~@[ and the parameter ~a~], but they hold ~{~a~^, ~}; give the others rational values."
            (and parameter (quoted parameter))
            (mapcar #'quoted (other-symbols (list parameter)))))
    (or chosen (first others))))

(defun family-params (u v parameter)
  "Returns the parameters that state a family, and its variable. A single curve has no parameter."
  (let* ((*symbols* nil)
         (texts `(("u" . ,(expression-text "u" u)) ("v" . ,(expression-text "v" v))))
         (variable (curve-variable parameter)))
    (values (append texts
                    (and parameter `(("parameter" . ,(variable-name parameter))))
                    (and variable `(("variable" . ,(variable-name variable))))
                    (option-params))
            variable)))

(defun coordinates-param (coordinates)
  (cons "coordinates"
        (mapcar (lambda (symbol) (variable-name (checked-variable "a coordinate" symbol))) coordinates)))

(defun equation-params (equation x y parameter)
  (let* ((*symbols* nil)
         (coordinates (coordinates-param (list x y)))
         (text (expression-text "the equation" equation))
         (others (other-symbols (list x y parameter))))
    (when others
      (fail "the equation may hold only ~a, ~a and ~a; give ~{~a~^, ~} a rational value."
            (quoted x) (quoted y) (quoted parameter) (mapcar #'quoted others)))
    (list* (cons "equation" text) coordinates (cons "parameter" (variable-name parameter))
           (option-params))))
