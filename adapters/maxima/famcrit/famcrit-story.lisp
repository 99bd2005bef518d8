;;; The answer of famshapes: a record of cells that displays as a table.

(in-package :famcrit)

(define-record 'maxima::$famstory "parameter" "minimal" "critical" "cells")
(define-record 'maxima::$famcell "lower" "upper" "sample" "critical" "degenerate" "events"
  "topology_changes" "shape")

(defun range-end-value (text)
  (cond ((string= text "inf") 'maxima::$inf)
        ((string= text "-inf") 'maxima::$minf)
        (t (rational-value text))))

(defun open-cell (interval lower upper)
  (record 'maxima::$famcell lower upper (rational-value (field interval "sample"))
          nil nil (maxima-list nil) nil (shape-value (field interval "shape"))))

(defun critical-cell (critical value)
  (record 'maxima::$famcell value value value
          t (field critical "degenerate") (maxima-list (field critical "events"))
          (if (assoc "topology_changes" critical :test #'string=)
              (field critical "topology_changes")
              'maxima::$unknown)
          (shape-value (field critical "shape"))))

(defun story-value (partition parameter)
  (let* ((values (mapcar #'number-value (field partition "critical")))
         (range (mapcar #'range-end-value (field partition "parameter_range")))
         (open-cells (mapcar #'open-cell (field partition "intervals")
                             (cons (first range) values) (append values (rest range)))))
    (record 'maxima::$famstory parameter (field partition "minimal") (maxima-list values)
            (maxima-list (cons (first open-cells)
                               (mapcan (lambda (critical value next) (list (critical-cell critical value) next))
                                       (field partition "critical") values (rest open-cells)))))))

(defparameter *longest-exact-label* 28)

(defun label-decimal (value)
  "Returns the mantissa and exponent by which a value is shown, or nil if it is short enough as it is."
  (if (famroot-p value)
      (famroot-decimal value)
      (let ((length (length (expression-string value))))
        (when (> length *longest-exact-label*)
          ;; The digits are ample for the terms of a sum to cancel.
          (multiple-value-list
           (parse-decimal (written-decimal (bigfloat value (+ *stored-digits* (* 4 length))))))))))

(defun distinguishing-digits (values)
  "Returns how many digits tell apart those of the ascending values that are shown as decimals."
  (let ((decimals (remove nil (mapcar #'label-decimal values))))
    (do ((count 6 (1+ count)))
        ((or (= count *stored-digits*)
             (let ((labels (mapcar (lambda (decimal) (first-digits decimal count)) decimals)))
               (notany #'string= labels (rest labels))))
         count))))

(defun cell-label (cell name digits)
  (flet ((bound (key)
           (let* ((value (record-field cell key))
                  (decimal (label-decimal value)))
             (cond ((member value '(maxima::$minf maxima::$inf)) nil)
                   (decimal (first-digits decimal digits))
                   (t (expression-string value))))))
    (let ((lower (bound "lower"))
          (upper (bound "upper")))
      (cond ((record-field cell "critical") (format nil "~a = ~a" name lower))
            ((and lower upper) (format nil "~a < ~a < ~a" lower name upper))
            (upper (format nil "~a < ~a" name upper))
            (lower (format nil "~a > ~a" name lower))
            (t (format nil "all ~a" name))))))

(defun cell-row (cell name digits)
  (let ((shape (record-field cell "shape"))
        (events (mapcar (lambda (event) (substitute #\Space #\_ event)) (rest (record-field cell "events")))))
    (list (format nil "~a~@[: ~{~a~^, ~}~]" (cell-label cell name digits) events)
          (if shape (record-field shape "type") "-")
          (if shape (record-field shape "description") "undefined"))))

(defun story-rows (story)
  (call-as-command
   "famshapes"
   (lambda ()
     (let ((name (expression-string (record-field story "parameter")))
           (digits (distinguishing-digits (rest (record-field story "critical")))))
       (cons (list "cell: event" "type" "shape")
             (mapcar (lambda (cell) (cell-row cell name digits))
                     (rest (record-field story "cells"))))))))

(defun wrap (text width)
  "Breaks text into lines, at spaces where it can."
  (if (<= (printed-length text) width)
      (list text)
      (let ((space (position #\Space text :end (1+ width) :from-end t)))
        (cons (subseq text 0 (or space width))
              (wrap (subseq text (if space (1+ space) width)) width)))))

(defun column-widths (rows room)
  "Narrows the widest column until the table fits."
  (let ((widths (reduce (lambda (widths row) (mapcar #'max widths (mapcar #'printed-length row)))
                        rows :initial-value '(0 0 0))))
    (do ((widest (reduce #'max widths) (1- widest)))
        ((or (<= widest 10)
             (<= (reduce #'+ widths :key (lambda (width) (+ 2 (min width widest)))) (+ room 2)))
         (mapcar (lambda (width) (min width widest)) widths)))))

(defun row-lines (row widths)
  (do ((columns (mapcar #'wrap row widths) (mapcar #'rest columns))
       (lines nil))
      ((notany #'identity columns) (nreverse lines))
    (push (string-right-trim
           " "
           (format nil "~{~v,a~}"
                   (mapcan (lambda (column width)
                             (let ((text (or (first column) "")))
                               (list (+ width 2 (- (length text) (printed-length text))) text)))
                           columns widths)))
          lines)))

(defun story-lines (story)
  (let* ((rows (story-rows story))
         ;; The rest of the line is for the label of the output.
         (widths (column-widths rows (- maxima::$linel 9))))
    (mapcan (lambda (row) (row-lines row widths)) rows)))

(define-display 'maxima::$famstory
  :linear (lambda (story) (format nil "~{~a~^~%~}" (story-lines story)))
  :planar (lambda (story result) (dimension-lines (story-lines story) result))
  :typeset (lambda (story) (cons '(maxima::$matrix) (mapcar #'maxima-list (story-rows story)))))
