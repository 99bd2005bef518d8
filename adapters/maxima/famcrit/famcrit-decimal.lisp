;;; Numbers as text, and floats as the decimals that they were written as.

(in-package :famcrit)

(defun maxima-rational (rational)
  (if (integerp rational)
      rational
      (list '(maxima::rat maxima::simp) (numerator rational) (denominator rational))))

(defun parse-rational (text)
  "Reads \"-27\" or \"21/4\"."
  (let ((slash (position #\/ text)))
    (/ (parse-integer text :end slash)
       (if slash (parse-integer text :start (1+ slash)) 1))))

(defun parse-decimal (text)
  "Reads \"-1.5e-30\" as the integers m and e of m * 10^e."
  (let* ((mark (position #\e text))
         (digits (subseq text 0 mark))
         (point (position #\. digits)))
    (values (parse-integer (remove #\. digits))
            (- (if mark (parse-integer text :start (1+ mark)) 0)
               (if point (- (length digits) point 1) 0)))))

(defun decimal-rational (text)
  (multiple-value-bind (mantissa exponent) (parse-decimal text)
    (* mantissa (expt 10 exponent))))

(defun decimal-text (mantissa exponent &optional (ellipsis ""))
  "Writes mantissa * 10^exponent as people do. The ellipsis follows the last digit."
  (let* ((digits (princ-to-string (abs mantissa)))
         (whole (+ (length digits) exponent)))
    (flet ((zeros (count) (make-string count :initial-element #\0)))
      (format nil "~:[~;-~]~{~a~}" (minusp mantissa)
              (cond ((< 0 whole (length digits))
                     (list (subseq digits 0 whole) "." (subseq digits whole) ellipsis))
                    ((< -5 whole 1)
                     (list "0." (zeros (- whole)) digits ellipsis))
                    ((and (<= 0 exponent 6) (string= ellipsis ""))
                     (list digits (zeros exponent) ".0"))
                    (t
                     (list (char digits 0) "." (if (> (length digits) 1) (subseq digits 1) 0)
                           ellipsis "e" (1- whole))))))))

(defun leading-digits (mantissa exponent count divide)
  "Returns the list of m and e for which m * 10^e has just count digits of a decimal."
  (let ((excess (- (length (format nil "~d" (abs mantissa))) count)))
    (list (values (funcall divide mantissa (expt 10 excess))) (+ exponent excess))))

(defun first-digits (decimal count)
  "Writes the start of a list of mantissa and exponent, and an ellipsis."
  (let ((*print-base* 10))
    (destructuring-bind (mantissa exponent) (leading-digits (first decimal) (second decimal) count #'truncate)
      (decimal-text mantissa exponent "..."))))

(defun shortest-decimal (value slack)
  "Writes the decimal with the fewest digits that lies within slack of a rational."
  (flet ((magnitude (rational)
           (floor (* (- (integer-length (abs (numerator rational))) (integer-length (denominator rational)))
                     30103)
                  100000))
         (mantissa (exponent) (round value (expt 10 exponent))))
    ;; If a decimal that ends at some place fits, so does one that ends further right.
    (do ((fits (- (magnitude slack) 2))
         (misses (+ (magnitude value) 3)))
        ((= misses (1+ fits)) (decimal-text (mantissa fits) fits))
      (let ((middle (floor (+ fits misses) 2)))
        (if (<= (abs (- value (* (mantissa middle) (expt 10 middle)))) slack)
            (setf fits middle)
            (setf misses middle))))))

(defun written-decimal (number)
  "Returns the shortest decimal that Maxima could have read as this float or bigfloat."
  (multiple-value-bind (mantissa exponent)
      (if (floatp number)
          (multiple-value-bind (mantissa exponent sign) (integer-decode-float number)
            (values (* sign mantissa) exponent))
          (values (second number) (- (third number) (car (last (car number))))))
    (let ((unit (expt 2 exponent)))
      (if (zerop mantissa)
          "0"
          ;; Bigfloats are not always read to the nearest, but have bits to spare.
          (shortest-decimal (* mantissa unit) (if (floatp number) (/ unit 2) unit))))))

(defun bigfloat (value digits)
  (maxima::meval `((maxima::mprog) ((maxima::mlist) ((maxima::msetq) maxima::$fpprec ,digits))
                   ((maxima::$bfloat) ,value))))

(defparameter *float-digits* 16)
(defparameter *largest-float* (expt 10 300))

(defun approximate-number (text digits)
  "Returns a decimal as a float, or as a bigfloat if a float cannot hold it to that many digits."
  (let* ((value (decimal-rational text))
         (size (abs value)))
    (if (and (<= digits *float-digits*)
             (or (zerop size) (< (/ *largest-float*) size *largest-float*)))
        (float value 1d0)
        (bigfloat (maxima-rational value) digits))))
