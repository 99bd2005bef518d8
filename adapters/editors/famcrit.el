;;; famcrit.el --- Answers of famcritd in Maxima and Sage files  -*- lexical-binding: t -*-

;;; Commentary:
;; Load this file from your init file.  It needs Eglot, which is part of Emacs 29.

;;; Code:
(require 'eglot)

;; Plain modes for those who have no mode for these files.
(define-derived-mode famcrit-maxima-mode prog-mode "Maxima")
(define-derived-mode famcrit-sage-mode python-mode "Sage")
(add-to-list 'auto-mode-alist '("\\.mac\\'" . famcrit-maxima-mode) t)
(add-to-list 'auto-mode-alist '("\\.sage\\'" . famcrit-sage-mode) t)

(dolist (mode '(maxima-mode famcrit-maxima-mode sage-shell:sage-mode famcrit-sage-mode))
  (add-to-list 'eglot-server-programs (list mode (or (getenv "FAMCRITD") "famcritd") "lsp"))
  (add-hook (intern (format "%s-hook" mode)) #'eglot-ensure))

(provide 'famcrit)
;;; famcrit.el ends here
