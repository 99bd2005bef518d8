;;; Builds Maxima on SBCL from Debian's maxima-src, which comes without a build system:
;;;   sbcl --script build-sbcl.lisp SOURCE-DIRECTORY CORE-FILE
;;; The numerical Fortran translations and most of the calculus are left out, to save time.

(require :sb-posix)
(require :sb-bsd-sockets)
(pushnew :cl *features*)
(setf *read-default-float-format* 'double-float)
(proclaim '(optimize (compilation-speed 3) (speed 0) (debug 0)))

(defparameter *maxima-build-time* (multiple-value-list (get-decoded-time)))
(export '*maxima-build-time*)

(defparameter *files*
  '(maxima-package autoconf-variables intl nregex cl-info sloop lmdcls letmac generr clmacs
    defmfun-check commac mormac compat transm command-line getopt defcal maxmac mopers mforma
    mrgmac rzmac strmac displm safe-recursion ratmac mhayat opers utils sumcon sublis merror
    mformt mutils outmis ar comm comm2 mlisp mmacro buildq numerical/f2cl-package
    numerical/slatec simp float csimp csimp2 zero logarc rpart numeric server macsys testsuite
    mload suprv1 dskfn lesfac factor algfac nalgfa ufact result ifactor rat3a rat3b rat3d rat3c
    rat3e nrat4 ratout transl transs trans1 trans2 trans3 trans4 trans5 transf troper trutil
    trmode trdata trpred transq acall fcall evalw trprop mdefun ellipt nparse displa nforma grind
    spgcd ezgcd option macdes inmis db compar askp hayat schatc trigi trigo trgred mat matrix matcom
    matrun nisimp tlimit limit solve polyrz cpoly mtrace mdebug asum fortra marray mdot numth
    combin nset rand-mt19937 maxmin nummod conjugate gamma mstuff polynomialp mactex plot
    gnuplot_def xmaxima_def geomview_def autol max_ext share-subdirs init-cl))

(destructuring-bind (source core) (rest sb-ext:*posix-argv*)
  (handler-bind ((warning #'muffle-warning))
    (with-compilation-unit ()
      (dolist (file *files*)
        (load (format nil "~a/~(~a~).lisp" source file)))))
  (sb-ext:enable-debugger)
  (sb-ext:save-lisp-and-die core :toplevel 'cl-user::run))
