//go:build !purego

#include "textflag.h"

#define MULTIPLY ·multiplyAVX512
#define COMBINE ·combineAVX512
#define COMBINE_LANES ·combineLanesAVX512
#define CANCEL_LANES ·cancelLanesAVX512
#define ACCUMULATE ·accumulateAVX512
#define DOT ·dotAVX512

#define BYTES 64
#define V0 Z0
#define V1 Z1
#define V2 Z2
#define V3 Z3
#define V4 Z4
#define V5 Z5
#define V6 Z6
#define V7 Z7
#define V8 Z8
#define V9 Z9
#define V10 Z10
#define V11 Z11
#define V12 Z12
#define V13 Z13
#define V14 Z14
#define V15 Z15

#define PREPARE_MERGE MOVL $0x5555, AX; KMOVW AX, K1
#define MERGE(even, odd) VMOVSHDUP even, K1, odd

#include "kernels_amd64.h"
