//go:build !purego

#include "textflag.h"

// func dotsAVX2(sums *uint64, count int, v *int16, length int, rows *int16, stride int)
// count is a positive multiple of 4, and length of 16.
TEXT ·dotsAVX2(SB), NOSPLIT, $0-48
	MOVQ sums+0(FP), DI
	MOVQ count+8(FP), CX
	MOVQ v+16(FP), SI
	MOVQ length+24(FP), DX
	MOVQ rows+32(FP), BX
	MOVQ stride+40(FP), R8
	SHLQ $1, R8            // the stride in bytes
	LEAQ (R8)(R8*2), R9    // three strides
	LEAQ (SI)(DX*2), DX    // the end of v

fourRows:
	VPXOR Y0, Y0, Y0
	VPXOR Y1, Y1, Y1
	VPXOR Y2, Y2, Y2
	VPXOR Y3, Y3, Y3
	MOVQ  SI, R10
	MOVQ  BX, R11

sixteenColumns:
	VMOVDQU  (R10), Y4
	VPMADDWD (R11), Y4, Y5
	VPMADDWD (R11)(R8*1), Y4, Y6
	VPMADDWD (R11)(R8*2), Y4, Y7
	VPMADDWD (R11)(R9*1), Y4, Y8
	VPADDD   Y5, Y0, Y0
	VPADDD   Y6, Y1, Y1
	VPADDD   Y7, Y2, Y2
	VPADDD   Y8, Y3, Y3
	ADDQ     $32, R10
	ADDQ     $32, R11
	CMPQ     R10, DX
	JB       sixteenColumns

	// Sum across each register, and widen the four sums.
	VPHADDD      Y1, Y0, Y0
	VPHADDD      Y3, Y2, Y2
	VPHADDD      Y2, Y0, Y0
	VEXTRACTI128 $1, Y0, X1
	VPADDD       X1, X0, X0
	VPMOVZXDQ    X0, Y0
	VMOVDQU      Y0, (DI)

	ADDQ $32, DI
	LEAQ (BX)(R8*4), BX
	SUBQ $4, CX
	JG   fourRows
	VZEROUPPER
	RET
