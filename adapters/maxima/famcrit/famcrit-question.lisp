;;; From the arguments of a command to the parameters of a request.

(in-package :famcrit)

(defvar *options* nil
  "The options of the running command: an association list from names to values.")

(defun option (name &optional default)
  (let ((entry (assoc name *options* :test #'string=)))
    (if entry (cdr entry) default)))

(defun checked-variable (role value)
  (unless (variable-p value)
    (fail "~a must be a symbol, not ~a; if the symbol has a value, quote it, as in 'd."
          role (quoted value)))
  value)

(defun checked-pair (name value example)
  (unless (and (maxima::$listp value) (= (length value) 3))
    (fail "~a must be a list of two, such as ~a, not ~a." name example (quoted value)))
  (rest value))

(defun constant-spelling (symbol)
  "Returns how Maxima writes the constant that the daemon would take this symbol for, if any."
  (and (symbolp symbol)
       (cdr (assoc (plain-name symbol)
                   '(("e" . "%e") ("pi" . "%pi") ("I" . "%i") ("golden_ratio" . "%phi") ("euler_gamma" . "%gamma"))
                   :test #'string=))))

(defun constant-advice (symbols)
  (format nil "~@[; the constant is ~a~]" (some #'constant-spelling symbols)))

(defun constant-text (name value)
  (let* ((*symbols* nil)
         (text (expression-text name value))
         (symbol (caar *symbols*)))
    (when symbol
      (fail "~a must hold numbers, but ~a has no value~a." name (quoted symbol) (constant-advice (list symbol))))
    text))

(defun at-json (name value)
  (if (famroot-p value) (famroot-json value) (constant-text name value)))

(defun given-values ()
  "Returns the equations of the option values."
  (let* ((value (option "values"))
         (equations (if (maxima::$listp value) (rest value) (and value (list value)))))
    (dolist (equation equations equations)
      (unless (eq (operator equation) 'maxima::mequal)
        (fail "values must be a list of equations, such as [R = 4], not ~a." (quoted value)))
      (checked-variable "the left side in values" (second equation))
      (when (rest (remove (second equation) equations :key #'second :test-not #'maxima::alike1))
        (fail "values gives ~a more than once." (quoted (second equation)))))))

(defun values-json (name value)
  (declare (ignore value))
  (cons :object
        (mapcar (lambda (equation) (cons (variable-name (second equation)) (constant-text name (third equation))))
                (given-values))))

(defun flag-json (name value)
  (or (eq value t) (fail "~a must be true or false, not ~a." name (quoted value))))

(defun symbol-json (role value)
  "Returns the name of a symbol, and notes it so that the answer can hold the same."
  (with-output-to-string (out) (write-variable (checked-variable role value) out)))

(defun given-coordinates ()
  (and (option "coordinates") (checked-pair "coordinates" (option "coordinates") "[x, y]")))

(defun coordinates-json (name value)
  (mapcar (lambda (symbol) (symbol-json "a coordinate" symbol)) (checked-pair name value "[x, y]")))

(defun range-json (name value)
  (mapcar (lambda (end)
            (cond ((eq end 'maxima::$inf) "inf")
                  ((or (eq end 'maxima::$minf)
                       (maxima::alike1 end '((maxima::mtimes) -1 maxima::$inf)))
                   "-inf")
                  (t (constant-text name end))))
          (checked-pair name value "[0, inf]")))

(defun ranges-json (name value)
  (mapcar (lambda (range) (range-json "each of ranges" range)) (checked-pair name value "[[0, 1], [0, inf]]")))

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
    ("ranges" "ranges" ranges-json)
    ("at" "at" at-json)
    ("values" "values" values-json)
    ("traced" "traced" flag-json)
    ("inflections" "inflections" flag-json)
    ("variable" "variable" symbol-json)
    ("coordinates" "coordinates" coordinates-json)
    ("timeout" "timeout_seconds" timeout-json)
    ("digits" "digits" digits-json))
  "The options that the daemon acts on, each with its name there and its conversion.")

(defun option-params ()
  (mapcan (lambda (option)
            (let ((forwarded (assoc (car option) *forwarded-options* :test #'string=)))
              (and forwarded (cdr option)
                   (list (cons (second forwarded) (funcall (third forwarded) (car option) (cdr option)))))))
          *options*))

(defun free-symbols (&rest known)
  "Returns, in order, the symbols written so far that are not known and were given no value."
  (let ((known (append known (list (option "variable")) (mapcar #'second (given-values)))))
    (reverse (remove-if (lambda (symbol) (member symbol known :test #'maxima::alike1))
                        (mapcar #'car *symbols*)))))

(defun refuse-symbols (what free)
  (fail "~a, but ~{~a~^, ~} ~:[is~;are~] left; give a number with values = [~a = ...]~a."
        what (sort (mapcar #'quoted free) #'string<) (rest free)
        (quoted (or (find-if-not (lambda (symbol) (member symbol '(maxima::$t maxima::$x maxima::$y))) free) (first free)))
        (constant-advice free)))

(defun variable-params (free one-piece)
  "Accounts for every symbol, since the daemon would take a stray e for Euler's number."
  ;; Which symbols of a curve are coordinates depends on the notation, which the daemon reads.
  (cond ((or (null free) (and one-piece (notany #'constant-spelling free))) nil)
        ((or (rest free) (option "variable"))
         (refuse-symbols "a family has one variable or two coordinates, and its parameter" free))
        (t `(("variable" . ,(variable-name (first free)))))))

(defun family-params (family parameter)
  "Returns the params of a request. family has the expressions u and v, or the curve."
  (let* ((one-piece (null (rest family)))
         (texts (mapcar (lambda (part) (cons (car part) (expression-text (car part) (cdr part) one-piece))) family))
         (parameters (if (maxima::$listp parameter)
                         (checked-pair "the parameters" parameter "[a, b]")
                         (and parameter (list parameter))))
         (free (apply #'free-symbols (append parameters (and one-piece (given-coordinates)))))
         (names (mapcar (lambda (symbol) (symbol-json "the parameter" symbol)) parameters)))
    (append texts
            (cond ((rest names) `(("parameters" ,@names)))
                  (names `(("parameter" . ,(first names)))))
            (variable-params free one-piece)
            (option-params))))

(defun equation-params (equation x y parameter)
  (let ((params `(("coordinates" ,@(coordinates-json "the coordinates" (maxima-list (list x y))))
                  ("parameter" . ,(symbol-json "the parameter" parameter))
                  ("equation" . ,(expression-text "the equation" equation))))
        (free (free-symbols x y parameter)))
    (when free
      (refuse-symbols (format nil "the equation may hold ~a, ~a and ~a" (quoted x) (quoted y) (quoted parameter)) free))
    (append params (option-params))))
