;;; From the results of requests to Maxima's values. They are built, never parsed or
;;; evaluated, so no name can run code and no value of a user's symbol gets in.

(in-package :famcrit)

(defun rational-value (text)
  (maxima-rational (parse-rational text)))

(defun sum (terms)
  "Adds in halves, since Maxima takes quadratic time to add term by term."
  (let ((half (floor (length terms) 2)))
    (if (< half 4)
        (maxima::addn terms t)
        (maxima::addn (list (sum (subseq terms 0 half)) (sum (nthcdr half terms))) t))))

(defun powers (variable)
  "Returns a function that gives the powers of a variable, and builds each once."
  (let ((known (make-hash-table)))
    (lambda (exponent)
      (or (gethash exponent known)
          (setf (gethash exponent known) (maxima::power variable exponent))))))

(defun polynomial-value (terms variables)
  "Each term is a coefficient, as text, and the exponents of the variables."
  (let ((powers (mapcar #'powers variables)))
    (sum (mapcar (lambda (term)
                   (maxima::muln (cons (parse-integer (first term)) (mapcar #'funcall powers (rest term))) t))
                 terms))))

(defun fraction-value (fraction variables)
  (maxima::div (polynomial-value (field fraction "numerator") variables)
               (polynomial-value (field fraction "denominator") variables)))

(defun surd-value (surd)
  (sum (cons (rational-value (field surd "rational"))
             (mapcar (lambda (root)
                       (maxima::mul (rational-value (field root "coefficient"))
                                    (maxima::power (surd-value (field root "radicand")) (maxima-rational 1/2))))
                     (field surd "roots")))))

(defvar *returned-surds* (make-hash-table :test #'equal)
  "The polynomial and interval of each value returned in square roots, by its text.")

(defun number-value (number)
  (if (field number "exact_form")
      (let ((value (surd-value (field number "exact_form"))))
        (unless (maxima::mnump value)
          (setf (gethash (surd-key value) *returned-surds*)
                (list :object (cons "minpoly" (field number "minpoly")) (cons "interval" (field number "interval")))))
        value)
      (make-famroot number)))

(defun surd-key (value)
  (expression-string (maxima::$expand value)))

(defun numbers-value (numbers)
  (maxima-list (mapcar #'number-value numbers)))

;;; Records are Maxima's structures, so record@field reads them. They stay out of the
;;; list called structures, where kill(all) would find them.

(defun define-record (operator &rest fields)
  (setf (get operator 'maxima::defstruct-template) (cons (list operator) (mapcar #'named-symbol fields))
        (get operator 'maxima::dimension) 'maxima::dimension-defstruct
        (get operator 'maxima::grind) 'size-record))

(defun size-record (form left right)
  "Names the fields in linear display too."
  (maxima::msize-function
   (if *displaying*
       (cons (car form)
             (mapcar (lambda (name value) (list '(maxima::mequal) name value))
                     (rest (get (operator form) 'maxima::defstruct-template))
                     (rest form)))
       form)
   left right nil))

(defun record (operator &rest values)
  (cons (list operator 'maxima::simp) values))

(defun record-field (record name)
  (maxima::$@-function record (named-symbol name)))

(define-record 'maxima::$fampoint "x" "y" "kind" "multiplicity" "real_branches")
(define-record 'maxima::$famcurve "description" "type" "degree" "components" "ends" "isolated_points"
  "regions" "singular_points" "end_points" "code")
(define-record 'maxima::$famreport "proper" "h2" "h3" "normal" "degree" "shear" "reparametrization"
  "unreached_point" "special")

(defun fields (object &rest keys)
  (mapcar (lambda (key) (field object key)) keys))

(defun point-coordinates (point)
  (let ((digits (option "digits" *float-digits*)))
    (list (approximate-number (field point "x") digits) (approximate-number (field point "y") digits))))

(defun singular-point-value (point)
  (apply #'record 'maxima::$fampoint
         (append (point-coordinates point) (fields point "kind" "multiplicity" "real_branches"))))

(defun shape-value (shape)
  "Returns false for an undefined member."
  (when shape
    (apply #'record 'maxima::$famcurve
           (append (fields shape "description" "type" "degree" "components" "ends" "isolated_points" "regions")
                   (list (maxima-list (mapcar #'singular-point-value (field shape "singular_points")))
                         (maxima-list (mapcar (lambda (point) (maxima-list (point-coordinates point)))
                                              (field shape "end_points")))
                         (field shape "code"))))))

(defun report-value (report variables)
  (flet ((fractions (key &rest parts)
           (and (field report key)
                (maxima-list (mapcar (lambda (fraction) (fraction-value fraction variables))
                                     (apply #'fields (field report key) parts))))))
    (apply #'record 'maxima::$famreport
           (append (fields report "proper" "h2" "h3" "normal" "degree" "shear")
                   (list (fractions "reparametrization" "u_form" "v_form" "inner_form")
                         (fractions "unreached_point" "x_form" "y_form")
                         (numbers-value (field report "special")))))))
