;;; famroot: a real algebraic number with no short form in square roots. In full it is
;;;
;;;   famroot(degree, famroot_data[coefficients], famroot_data[p, q, r, s], famroot_data[m, e])
;;;
;;; for the root of that polynomial in [p/q, r/s], which is about m * 10^e.
;;;
;;; float and bfloat convert the arguments of a function that they do not know, but not
;;; subscripts. So they leave the data exact, and the degree tells the simplifier which
;;; of them was called. All of it is numbers, so Maxima compares it as it does sqrt(2).

(in-package :famcrit)

(defparameter *stored-digits* 20)
(defparameter *shown-digits* 8)

(let ((maxima::context 'maxima::$global))
  (declare (special maxima::context))
  (maxima::kind 'maxima::$famroot 'maxima::$constant)
  (maxima::kind 'maxima::$famroot 'maxima::$real)
  (maxima::kind 'maxima::$famroot_data 'maxima::$constant))

(defun make-famroot (number coefficients)
  (flet ((data (integers) (cons '(maxima::$famroot_data maxima::simp maxima::array) integers)))
    (let ((bounds (mapcar #'parse-rational (field number "interval"))))
      (list '(maxima::$famroot maxima::simp)
            (1- (length coefficients))
            (data coefficients)
            (data (mapcan (lambda (bound) (list (numerator bound) (denominator bound))) bounds))
            (data (multiple-value-call #'leading-digits
                    (parse-decimal (field number "decimal")) *stored-digits* #'round))))))

(defun famroot-p (expression)
  (and (eq (operator expression) 'maxima::$famroot)
       (= (length expression) 5)
       (every (lambda (data)
                (and (eq (operator data) 'maxima::$famroot_data) (every #'integerp (rest data))))
              (cddr expression))
       (= (length (fourth expression)) 5)
       (= (length (fifth expression)) 3)))

(defun famroot-coefficients (root)
  (rest (third root)))

(defun famroot-bounds (root)
  (destructuring-bind (p q r s) (rest (fourth root))
    (list (/ p q) (/ r s))))

(defun famroot-decimal (root)
  (rest (fifth root)))

(defun famroot-json (root)
  `(:object ("minpoly" ,@(mapcar #'princ-to-string (famroot-coefficients root)))
            ("interval" ,@(mapcar #'princ-to-string (famroot-bounds root)))))

(defun famroot-text (root)
  (format nil "famroot(~d~{, famroot_data[~{~d~^,~}]~})" (second root) (mapcar #'rest (cddr root))))

(defun famroot-approximation (root digits)
  "Returns a rational that agrees with the root to that many digits, and a few more."
  (maxima-rational
   (if (<= digits *float-digits*)
       (destructuring-bind (mantissa exponent) (famroot-decimal root)
         (* mantissa (expt 10 exponent)))
       (call-as-command
        "famroot"
        (lambda ()
          (decimal-rational
           (field (call-daemon "famcrit/approximate"
                               `(("at" . ,(famroot-json root)) ("digits" . ,(+ digits 10))))
                  "decimal")))))))

(defun simplify-famroot (form exponent simplified)
  (declare (ignore exponent))
  (let* ((root (maxima::simpargs form simplified))
         (degree (second root)))
    (cond ((not (famroot-p root))
           (maxima::merror "famroot: these are not the arguments of a value from famcrit; string(value) gives the full form."))
          ((maxima::$bfloatp degree)
           (maxima::$bfloat (famroot-approximation root maxima::$fpprec)))
          ((or (floatp degree) maxima::$numer)
           (maxima::$float (famroot-approximation root *float-digits*)))
          (t root))))

(setf (get 'maxima::$famroot 'maxima::operators) 'simplify-famroot)

(defun famroot-label (root)
  (format nil "famroot(~a)" (if (famroot-p root) (first-digits (famroot-decimal root) *shown-digits*) "?")))

(define-display 'maxima::$famroot
  :linear #'famroot-label
  :planar (lambda (root result) (dimension-text (famroot-label root) result))
  :typeset #'famroot-label)
