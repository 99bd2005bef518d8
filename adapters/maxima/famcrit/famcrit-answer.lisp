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

(defun surd-value (surd)
  (sum (cons (rational-value (field surd "rational"))
             (mapcar (lambda (root)
                       (maxima::mul (rational-value (field root "coefficient"))
                                    (maxima::power (surd-value (field root "radicand")) (maxima-rational 1/2))))
                     (field surd "roots")))))

(defvar *polynomials* nil
  "The minimal polynomials of the latest result, which its values share.")

(defun parse-integers (texts)
  (mapcar #'parse-integer texts))

(defun angle-value (angle)
  (if (field angle "pi_multiple")
      (maxima::mul (rational-value (field angle "pi_multiple")) 'maxima::$%pi)
      (let ((scale (maxima::div 1 (rational-value (field angle "rate")))))
        (maxima::add (maxima::mul scale (maxima::simplify (list '(maxima::%atan) (number-value (field angle "tangent")))))
                     (maxima::mul scale (field angle "turns") 'maxima::$%pi)))))

(defun number-value (number)
  (cond ((field number "turns") (angle-value number))
        ((field number "exact_form") (surd-value (field number "exact_form")))
        (t (make-famroot number (aref *polynomials* (field number "polynomial"))))))

(defun numbers-value (numbers)
  (maxima-list (mapcar #'number-value numbers)))

(defun simple-value (text number)
  "Reads the text of a rational or of infinity, unless a number comes with it."
  (cond ((consp number) (number-value number))
        ((string= text "inf") 'maxima::$inf)
        ((string= text "-inf") 'maxima::$minf)
        (t (rational-value text))))

(defun with-tangents (variables result)
  "Puts for each parameter that is an angle the tangent in which the result's polynomials are."
  (let ((angles (or (field result "angles") (list (field result "angle")))))
    (append (butlast variables (length angles))
            (mapcar (lambda (parameter angle)
                      (if (consp angle)
                          (maxima::simplify
                           (list '(maxima::%tan) (maxima::mul (rational-value (field angle "rate")) parameter)))
                          parameter))
                    (last variables (length angles)) angles))))

(defun form-value (terms variables result)
  "Each term is a coefficient, as text, the exponents of the variables, and that of the result's constant."
  (let* ((constant (and (field result "constant") (list (number-value (field result "constant")))))
         (powers (mapcar #'powers (append (with-tangents variables result) constant)))
         (value (sum (mapcar (lambda (term)
                               (maxima::muln (cons (parse-integer (first term)) (mapcar #'funcall powers (rest term))) t))
                             terms))))
    (if constant (maxima::$expand value) value)))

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
;; Saved records hold their fields by position, so one with more fields has another name.
(define-record 'maxima::$famcurve_inflected "description" "type" "degree" "components" "ends" "isolated_points"
  "regions" "singular_points" "end_points" "code" "inflections" "inflection_points")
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

(defun points-value (points)
  (maxima-list (mapcar (lambda (point) (maxima-list (point-coordinates point))) points)))

(defun shape-value (shape)
  "Returns false for an undefined member."
  (when shape
    (let ((inflections (field shape "inflections")))
      (apply #'record (if inflections 'maxima::$famcurve_inflected 'maxima::$famcurve)
             (append (fields shape "description" "type" "degree" "components" "ends" "isolated_points" "regions")
                     (list (maxima-list (mapcar #'singular-point-value (field shape "singular_points")))
                           (points-value (field shape "end_points"))
                           (field shape "code"))
                     (and inflections (list inflections (points-value (field shape "inflection_points")))))))))

(defun report-value (report variables)
  (flet ((fractions (key &rest parts)
           (and (field report key)
                (maxima-list (mapcar (lambda (fraction)
                                       (maxima::div (form-value (field fraction "numerator") variables report)
                                                    (form-value (field fraction "denominator") variables report)))
                                     (apply #'fields (field report key) parts))))))
    (apply #'record 'maxima::$famreport
           (append (fields report "proper" "h2" "h3" "normal" "degree" "shear")
                   (list (fractions "reparametrization" "u_form" "v_form" "inner_form")
                         (fractions "unreached_point" "x_form" "y_form")
                         (numbers-value (field report "special")))))))
