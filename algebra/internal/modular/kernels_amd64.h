// The vector kernels, written once for both instruction sets. The including
// file names the functions and the registers V0 to V15, of BYTES bytes each,
// and defines MERGE, which interleaves the high halves of 64-bit elements.
// kernels.go says what each kernel computes. Every count is positive.
//
// VPMULUDQ multiplies only the even 32-bit elements, so the even and the odd
// ones are summed apart, in 64 bits. VMOVSHDUP brings the odd ones into place,
// and from memory it costs no more than a load.

#define PRIME V15
#define NEG_INVERSE V14
#define TEMP V13
#define LANES_BYTES 256

#define LOAD_FIELD(p, negInverse) \
	VBROADCASTSS p, PRIME; \
	VBROADCASTSS negInverse, NEG_INVERSE; \
	PREPARE_MERGE

// FOLD subtracts bound from those 32-bit elements that are not below it.
#define FOLD(bound, x) \
	VPSUBD  bound, x, TEMP; \
	VPMINUD TEMP, x, x

// CLEAR_LOW adds the multiple of p that makes the low half of each sum zero.
#define CLEAR_LOW(sum) \
	VPMULUDQ NEG_INVERSE, sum, TEMP; \
	VPMULUDQ PRIME, TEMP, TEMP; \
	VPADDQ   TEMP, sum, sum

// REDUCE divides sums below p·R by R, and leaves all the residues in odd.
#define REDUCE(even, odd) \
	CLEAR_LOW(even); \
	CLEAR_LOW(odd); \
	MERGE(even, odd); \
	FOLD(PRIME, odd)

#define STORE(even, odd, address) \
	REDUCE(even, odd); \
	VMOVUPS odd, address

#define PRODUCT(address, byEven, byOdd, even, odd) \
	VPMULUDQ  address, byEven, even; \
	VMOVSHDUP address, odd; \
	VPMULUDQ  odd, byOdd, odd

#define ADD_PRODUCT(address, byEven, byOdd, even, odd) \
	PRODUCT(address, byEven, byOdd, V12, TEMP); \
	VPADDQ V12, even, even; \
	VPADDQ TEMP, odd, odd

// COMBINE_AT handles offset AX, with even multipliers V2 to V4 and the given odd ones.
#define COMBINE_AT(a, b, c) \
	PRODUCT((SI)(AX*1), V2, a, V0, V1); \
	ADD_PRODUCT((R8)(AX*1), V3, b, V0, V1); \
	ADD_PRODUCT((R9)(AX*1), V4, c, V0, V1); \
	STORE(V0, V1, (DI)(AX*1))

TEXT MULTIPLY(SB), NOSPLIT, $0-40
	LOAD_FIELD(p+32(FP), negInverse+36(FP))
	MOVQ dst+0(FP), DI
	MOVQ x+8(FP), SI
	MOVQ y+16(FP), R8
	MOVQ n+24(FP), CX
	SHLQ $2, CX
	XORL AX, AX

next:
	VMOVUPS   (R8)(AX*1), V2
	VMOVSHDUP (R8)(AX*1), V3
	PRODUCT((SI)(AX*1), V2, V3, V0, V1)
	STORE(V0, V1, (DI)(AX*1))
	ADDQ $BYTES, AX
	CMPQ AX, CX
	JB   next
	VZEROUPPER
	RET

TEXT COMBINE(SB), NOSPLIT, $0-60
	LOAD_FIELD(p+52(FP), negInverse+56(FP))
	MOVQ dst+0(FP), DI
	MOVQ x+8(FP), SI
	MOVQ y+16(FP), R8
	MOVQ z+24(FP), R9
	MOVQ n+32(FP), CX
	VBROADCASTSS a+40(FP), V2
	VBROADCASTSS b+44(FP), V3
	VBROADCASTSS c+48(FP), V4
	VPSUBD V3, PRIME, V3
	VPSUBD V4, PRIME, V4
	SHLQ $2, CX
	XORL AX, AX

next:
	COMBINE_AT(V2, V3, V4)
	ADDQ $BYTES, AX
	CMPQ AX, CX
	JB   next
	VZEROUPPER
	RET

// One column of registers at a time, so that its multipliers are loaded once.
TEXT COMBINE_LANES(SB), NOSPLIT, $0-72
	LOAD_FIELD(p+64(FP), negInverse+68(FP))
	MOVQ  dst+0(FP), DI
	MOVQ  x+8(FP), SI
	MOVQ  y+16(FP), R8
	MOVQ  z+24(FP), R9
	MOVQ  n+32(FP), CX
	MOVQ  a+40(FP), R10
	MOVQ  b+48(FP), R11
	MOVQ  c+56(FP), R12
	IMULQ $LANES_BYTES, CX
	XORL  BX, BX

column:
	VMOVUPS   (R10)(BX*1), V2
	VPSUBD    (R11)(BX*1), PRIME, V3
	VPSUBD    (R12)(BX*1), PRIME, V4
	VMOVSHDUP V2, V5
	VMOVSHDUP V3, V6
	VMOVSHDUP V4, V7
	MOVQ      BX, AX

row:
	COMBINE_AT(V5, V6, V7)
	ADDQ $LANES_BYTES, AX
	CMPQ AX, CX
	JB   row
	ADDQ $BYTES, BX
	CMPQ BX, $LANES_BYTES
	JB   column
	VZEROUPPER
	RET

// CANCEL_ROW has the row of b below in V8 and V9, or in V10 and V11, even and odd
// elements apart, and loads the row above into the other pair.
#define CANCEL_ROW(belowEven, belowOdd, aboveEven, aboveOdd) \
	PRODUCT((SI), V2, V5, V0, V1); \
	VMOVUPS   LANES_BYTES(R9), aboveEven; \
	VMOVSHDUP LANES_BYTES(R9), aboveOdd; \
	VPMULUDQ  belowEven, V3, belowEven; \
	VPMULUDQ  belowOdd, V6, belowOdd; \
	VPMULUDQ  aboveEven, V4, V12; \
	VPMULUDQ  aboveOdd, V7, TEMP; \
	VPADDQ    belowEven, V0, V0; \
	VPADDQ    belowOdd, V1, V1; \
	VPADDQ    V12, V0, V0; \
	VPADDQ    TEMP, V1, V1; \
	STORE(V0, V1, (SI)); \
	ADDQ $LANES_BYTES, SI; \
	ADDQ $LANES_BYTES, R9; \
	CMPQ SI, R10

// The count is that of the rows below the top two.
TEXT CANCEL_LANES(SB), NOSPLIT, $0-40
	LOAD_FIELD(p+32(FP), negInverse+36(FP))
	MOVQ  n+16(FP), CX
	MOVQ  scale+24(FP), DI
	IMULQ $LANES_BYTES, CX
	XORL  BX, BX

column:
	MOVQ a+0(FP), SI
	MOVQ b+8(FP), R9
	ADDQ BX, SI
	ADDQ BX, R9
	LEAQ (SI)(CX*1), R10
	LEAQ (R9)(CX*1), R11

	// The multipliers: scale in V2, −high in V3 and −low in V4.
	VMOVUPS   LANES_BYTES(R11), V8
	VMOVSHDUP LANES_BYTES(R11), V9
	VPSUBD    V8, PRIME, V10
	VPSUBD    V9, PRIME, V11
	VMOVUPS   LANES_BYTES(R10), V5
	VMOVSHDUP LANES_BYTES(R10), V6
	VPMULUDQ  V8, V8, V0
	VPMULUDQ  V9, V9, V2
	STORE(V0, V2, (DI)(BX*1))
	VPMULUDQ  V10, V5, V0
	VPMULUDQ  V11, V6, V3
	REDUCE(V0, V3)
	PRODUCT((R11), V5, V6, V0, V4)
	ADD_PRODUCT((R10), V10, V11, V0, V4)
	REDUCE(V0, V4)
	VMOVSHDUP V2, V5
	VMOVSHDUP V3, V6
	VMOVSHDUP V4, V7
	VXORPS    V8, V8, V8
	VXORPS    V9, V9, V9

rows:
	CANCEL_ROW(V8, V9, V10, V11)
	JAE done
	CANCEL_ROW(V10, V11, V8, V9)
	JB  rows

done:
	ADDQ $BYTES, BX
	CMPQ BX, $LANES_BYTES
	JB   column
	VZEROUPPER
	RET

#define FOLD_SUMS(bound) \
	FOLD(bound, V0); FOLD(bound, V1); FOLD(bound, V2); FOLD(bound, V3); \
	FOLD(bound, V4); FOLD(bound, V5); FOLD(bound, V6); FOLD(bound, V7)

// Four registers of columns at a time, with their sums in V0 to V7.
TEXT ACCUMULATE(SB), NOSPLIT, $0-48
	LOAD_FIELD(p+40(FP), negInverse+44(FP))
	MOVQ   dst+0(FP), DI
	MOVQ   stride+32(FP), R9
	VPSLLQ $32, PRIME, V10
	VPSLLQ $33, PRIME, V11
	XORL   BX, BX

columns:
	MOVQ   weights+8(FP), R8
	MOVQ   rows+16(FP), SI
	MOVQ   n+24(FP), CX
	ADDQ   BX, SI
	VXORPS V0, V0, V0
	VXORPS V1, V1, V1
	VXORPS V2, V2, V2
	VXORPS V3, V3, V3
	VXORPS V4, V4, V4
	VXORPS V5, V5, V5
	VXORPS V6, V6, V6
	VXORPS V7, V7, V7

term:
	VBROADCASTSS (R8), V8
	ADD_PRODUCT((SI), V8, V8, V0, V1)
	ADD_PRODUCT(BYTES(SI), V8, V8, V2, V3)
	ADD_PRODUCT((2*BYTES)(SI), V8, V8, V4, V5)
	ADD_PRODUCT((3*BYTES)(SI), V8, V8, V6, V7)
	ADDQ  $4, R8
	LEAQ  (SI)(R9*4), SI
	DECQ  CX
	TESTQ $7, CX
	JNZ   term
	FOLD_SUMS(V11)
	TESTQ CX, CX
	JNZ   term

	FOLD_SUMS(V10)
	STORE(V0, V1, (DI)(BX*1))
	STORE(V2, V3, BYTES(DI)(BX*1))
	STORE(V4, V5, (2*BYTES)(DI)(BX*1))
	STORE(V6, V7, (3*BYTES)(DI)(BX*1))
	ADDQ $(4*BYTES), BX
	CMPQ BX, $LANES_BYTES
	JB   columns
	VZEROUPPER
	RET

// Leaves one register of 64-bit sums for the caller to add up.
TEXT DOT(SB), NOSPLIT, $0-36
	MOVQ sums+0(FP), DI
	MOVQ x+8(FP), SI
	MOVQ y+16(FP), R8
	MOVQ n+24(FP), CX
	VBROADCASTSS p+32(FP), V11
	VPSLLQ $33, V11, V11
	VXORPS V0, V0, V0
	VXORPS V1, V1, V1
	SHLQ   $2, CX

next:
	SUBQ      $BYTES, CX
	VMOVUPS   (R8)(CX*1), V2
	VMOVSHDUP (R8)(CX*1), V3
	ADD_PRODUCT((SI)(CX*1), V2, V3, V0, V1)
	TESTQ $(7*BYTES), CX
	JNZ   next
	FOLD(V11, V0)
	FOLD(V11, V1)
	TESTQ CX, CX
	JNZ   next

	VPADDQ  V1, V0, V0
	VMOVUPS V0, (DI)
	VZEROUPPER
	RET
