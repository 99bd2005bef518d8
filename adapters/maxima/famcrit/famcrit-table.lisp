;;; Results that display as tables, of three columns that fit the line.

(in-package :famcrit)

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

(defun table-lines (rows)
  ;; The rest of the line is for the label of the output.
  (let ((widths (column-widths rows (- maxima::$linel 9))))
    (mapcan (lambda (row) (row-lines row widths)) rows)))

(defun define-table (operator command rows)
  "Says that an object shows as the rows that a function returns for it."
  (flet ((rows (object) (call-as-command command (lambda () (funcall rows object)))))
    (define-display operator
      :linear (lambda (object) (format nil "~{~a~^~%~}" (table-lines (rows object))))
      :planar (lambda (object result) (dimension-lines (table-lines (rows object)) result))
      :typeset (lambda (object) (cons '(maxima::$matrix) (mapcar #'maxima-list (rows object)))))))

(defun table-text (expression)
  "Unlike string, this is the same in every Maxima, and has spaces at which a line can break."
  (let ((*symbols* nil))
    (expression-text "the table" expression)))

(defun with-events (label record)
  (format nil "~a~@[: ~{~a~^, ~}~]" label
          (mapcar (lambda (event) (substitute #\Space #\_ event)) (rest (record-field record "events")))))
