;;; Expressions as text for the daemon. Maxima's own string will not do: it obeys
;;; the user's settings, and prints a Taylor series as if it were exact.

(in-package :famcrit)

(defvar *field* nil
  "The name of the argument being written.")

(defvar *symbols* nil
  "The symbols met so far, latest first.")

(defun refuse-term (term reason)
  (fail "~a holds ~a~a." *field* (let ((*displaying* t)) (quoted term)) reason))

(defun name-character-p (char)
  (or (alphanumericp char) (find char "_%") (> (char-code char) 127)))

(defun escaped-name (symbol)
  (let ((name (plain-name symbol)))
    (when (or (string= name "") (find #\Space name :test #'char>))
      (fail "the name of a symbol must not be empty or hold a control character."))
    (with-output-to-string (out)
      (when (digit-char-p (char name 0))
        (write-char #\\ out))
      (map nil (lambda (char)
                 (unless (name-character-p char)
                   (write-char #\\ out))
                 (write-char char out))
           name))))

(defun variable-p (expression)
  (if (subscripted-p expression)
      (and (variable-p (operator expression))
           (not (eq (operator expression) 'maxima::mqapply))
           (every (lambda (index) (or (integerp index) (and (symbolp index) (variable-p index))))
                  (rest expression)))
      (and (symbolp expression) (not (get expression 'maxima::sysconst)))))

(defun variable-name (variable)
  (cond ((integerp variable) (princ-to-string variable))
        ((atom variable)
         (when (assoc variable (symbol-value 'maxima::tellratlist))
           (fail "tellrat has made ~a an algebraic number, but coefficients must be rational; untellrat(~:*~a) undoes that."
                 (quoted variable)))
         (escaped-name variable))
        (t (format nil "~a[~{~a~^,~}]" (escaped-name (operator variable))
                   (mapcar #'variable-name (rest variable))))))

(defun write-variable (variable out)
  (write-string (cdr (or (assoc variable *symbols* :test #'maxima::alike1)
                         (first (push (cons variable (variable-name variable)) *symbols*))))
                out))

(defun general-form (expression)
  "Returns the expression as sums, products, quotients, powers and calls, one level deep."
  (cond ((atom expression))
        ((member 'maxima::trunc (car expression))
         (fail "~a holds a truncated series, which is not an exact function; if the polynomial itself is meant, use ratdisrep(...)."
               *field*))
        ((and *user-modulus* (eq (operator expression) 'maxima::mrat))
         (fail "~a is in rational form and modulus is ~a, so its coefficients lie in a finite field; they must be rational."
               *field* *user-modulus*)))
  (maxima::nformat (maxima::specrepcheck expression)))

(defparameter *infix-operators*
  '((maxima::mequal " = " 1) (maxima::mplus " + " 2) (maxima::mtimes "*" 3)
    (maxima::mquotient "/" 3) (maxima::mexpt "^" 4))
  "Each operator with its sign and its precedence.")

(defun negation-p (form)
  (and (eq (operator form) 'maxima::mminus) (null (cddr form))))

(defun write-operands (operands sign precedence out)
  ;; Only the first operand goes without parentheses at the same precedence, and not in a power.
  (write-expression (first operands) (if (string= sign "^") precedence (1- precedence)) out)
  (dolist (operand (rest operands))
    (let* ((form (general-form operand))
           (subtracted (and (string= sign " + ") (negation-p form))))
      (write-string (if subtracted " - " sign) out)
      (write-form (if subtracted (general-form (second form)) form) precedence out))))

(defun write-operation (form outer out)
  (let* ((infix (or (rest (assoc (operator form) *infix-operators*)) '(" - " 2)))
         (enclose (<= (second infix) outer)))
    (when enclose (write-char #\( out))
    (cond ((negation-p form)
           (write-char #\- out)
           (write-expression (second form) 2 out))
          (t (write-operands (rest form) (first infix) (second infix) out)))
    (when enclose (write-char #\) out))))

(defun write-call (form out)
  (format out "~a(" (escaped-name (operator form)))
  (write-separated (rest form) ", " (lambda (argument out) (write-expression argument 0 out)) out)
  (write-char #\) out))

(defun write-number (text outer out)
  (if (and (char= (char text 0) #\-) (plusp outer))
      (format out "(~a)" text)
      (write-string text out)))

(defun write-expression (expression outer out)
  "Writes an operand of an operator whose precedence is outer."
  (write-form (general-form expression) outer out))

(defun write-form (form outer out)
  (let ((operator (operator form)))
    (cond ((integerp form) (write-number (princ-to-string form) outer out))
          ((or (eq operator 'maxima::mminus) (assoc operator *infix-operators*))
           (write-operation form outer out))
          ((variable-p form) (write-variable form out))
          ((eq operator 'maxima::rat)
           (write-operation (cons '(maxima::mquotient) (rest form)) outer out))
          ((eq operator 'literal) (write-number (second form) outer out))
          ((and (floatp form) (not (maxima::float-inf-p form)) (not (maxima::float-nan-p form)))
           (write-number (written-decimal form) outer out))
          ((eq operator 'maxima::bigfloat) (write-number (written-decimal form) outer out))
          ((member form '(maxima::$%e maxima::$%pi)) (write-string (plain-name form) out))
          ((or (atom form) (eq operator 'maxima::$famroot))
           (refuse-term form ", which is not a rational number"))
          ((and (not (subscripted-p form)) (find (char (symbol-name operator) 0) "$%"))
           (write-call form out))
          (t (refuse-term form ", but only sums, products, quotients, powers and trigonometric functions can be used")))))

(defun expression-text (field expression)
  "Returns an expression as text, and adds its symbols to *symbols*."
  (let ((*field* field))
    (with-output-to-string (out) (write-expression expression 0 out))))

(defun keep-decimals (form)
  "Wraps the floats in unevaluated arithmetic, lest t/0.3 become 3.3333333333333335*t."
  (cond ((or (floatp form) (eq (operator form) 'maxima::bigfloat))
         (list '(literal) (written-decimal form)))
        ((member (operator form) '(maxima::mplus maxima::mminus maxima::mtimes maxima::mquotient
                                   maxima::mexpt maxima::mprogn maxima::mequal))
         (cons (car form) (mapcar #'keep-decimals (rest form))))
        (t form)))
