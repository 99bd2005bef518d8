;;; Expressions as text for the daemon. Maxima's own string will not do: it obeys
;;; the user's settings, and prints a Taylor series as if it were exact.

(in-package :famcrit)

(defvar *field* nil
  "The name of the argument being written.")

(defvar *symbols* nil
  "The symbols met so far, each with its name, latest first.")

(defvar *lists-allowed* nil)

(defparameter *curve-operators*
  '(maxima::mlist maxima::mequal maxima::$matrix maxima::$polar maxima::$bezier maxima::$offset)
  "These make a curve in one piece. The last three have no definition, here or in draw, so they stay as they are.")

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
           (fail "tellrat has made ~a a root, but does not say which; write the root itself, or undo that with untellrat(~:*~a)."
                 (quoted variable)))
         (escaped-name variable))
        (t (format nil "~a[~{~a~^,~}]" (escaped-name (operator variable))
                   (mapcar #'variable-name (rest variable))))))

(defun write-variable (variable out)
  (write-string (cdr (or (assoc variable *symbols* :test #'maxima::alike1)
                         (first (push (cons variable (variable-name variable)) *symbols*))))
                out))

(defun written-symbol (name)
  "Returns the symbol that the daemon calls by that name."
  (or (car (rassoc name *symbols* :test #'string=)) (named-symbol name)))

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

(defun write-arguments (open arguments close out)
  (write-string open out)
  (write-separated arguments ", " (lambda (argument out) (write-expression argument 0 out)) out)
  (write-string close out))

(defun write-call (form out)
  (write-string (case (operator form)
                  (maxima::mabs "abs")
                  (maxima::%derivative "diff")
                  (t (escaped-name (operator form))))
                out)
  (write-arguments "(" (rest form) ")" out))

(defun write-matrix (rows out)
  "A row or a column is a pair, and any other matrix a list of points."
  (write-arguments "[" (if (and (rest rows) (cddr (first rows))) rows (apply #'append (mapcar #'rest rows))) "]" out))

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
          ((member form '(maxima::$%e maxima::$%pi maxima::$%i)) (write-string (plain-name form) out))
          ((eq form 'maxima::$%phi) (write-string "((1 + sqrt(5))/2)" out))
          ((famroot-p form) (write-string (famroot-text form) out))
          ((atom form) (refuse-term form ", which is not an algebraic number"))
          ((and *lists-allowed* (eq operator 'maxima::mlist)) (write-arguments "[" (rest form) "]" out))
          ((and *lists-allowed* (eq operator 'maxima::$matrix)) (write-matrix (rest form) out))
          ((and (not (subscripted-p form))
                (or (eq operator 'maxima::mabs) (find (char (symbol-name operator) 0) "$%")))
           (write-call form out))
          (t (refuse-term form ", but only sums, products, quotients, powers and functions can be used")))))

(defun expression-text (field expression &optional lists-allowed)
  "Returns an expression as text, and adds its symbols to *symbols*. A string is text already."
  (let ((*field* field)
        (*lists-allowed* lists-allowed))
    (if (stringp expression)
        expression
        (with-output-to-string (out) (write-expression expression 0 out)))))

(defun as-written (form pairs)
  "Protects a form from evaluation. It wraps the floats in arithmetic, lest t/0.3 become
3.3333333333333335*t. Where pairs are expected it makes a list of (u, v), which would be just v."
  (flet ((parts (head pairs)
           (cons head (mapcar (lambda (part) (as-written part pairs)) (rest form)))))
    (let ((operator (operator form)))
      (cond ((or (floatp form) (eq operator 'maxima::bigfloat))
             (list '(literal) (written-decimal form)))
            ((and pairs (eq operator 'maxima::mprogn) (= (length form) 3)
                  (not (member (operator (second form)) '(maxima::msetq maxima::mdefine))))
             (parts '(maxima::mlist) nil))
            ;; mprops holds a definition, if the user has made one.
            ((and (member operator *curve-operators*) (not (get operator 'maxima::mprops))) (parts (car form) pairs))
            ((member operator '(maxima::mplus maxima::mminus maxima::mtimes maxima::mquotient
                                maxima::mexpt maxima::mprogn))
             (parts (car form) nil))
            (t form)))))
