#include "go_asm.h"
#include "textflag.h"

// The bytes 0, 1, ..., 31.
DATA positions<>+0(SB)/8, $0x0706050403020100
DATA positions<>+8(SB)/8, $0x0F0E0D0C0B0A0908
DATA positions<>+16(SB)/8, $0x1716151413121110
DATA positions<>+24(SB)/8, $0x1F1E1D1C1B1A1918
GLOBL positions<>(SB), RODATA|NOPTR, $32

// RUNNING replaces each byte of V by the largest up to it in its half,
// in the direction of SHIFT.
#define RUNNING(SHIFT, V) \
	SHIFT   $1, V, Y4 \
	VPMAXUB Y4, V, V  \
	SHIFT   $2, V, Y4 \
	VPMAXUB Y4, V, V  \
	SHIFT   $4, V, Y4 \
	VPMAXUB Y4, V, V  \
	SHIFT   $8, V, Y4 \
	VPMAXUB Y4, V, V

// MOVE writes the move for the lowest bit of AX, and clears that bit. R10 holds
// the source. If AX is 0 it writes a move that does not count.
#define MOVE(to) \
	TZCNTL AX, R11 \
	BLSRL  AX, AX  \
	ORL    R10, R11 \
	MOVL   R11, to

// The nearness of an entry is 128 less its distance from w[r], or 0 if it is on the
// wrong side. A cover is nearer than every entry between it and r.
//
// func shortMoves(moves []move, c *chunk, keys []uint64, words int) int
TEXT ·shortMoves(SB), NOSPLIT, $32-72
	MOVQ moves_base+0(FP), DI
	MOVQ c+24(FP), R8
	MOVQ keys_base+32(FP), SI
	MOVQ words+56(FP), R9
	MOVQ chunk_r(R8), BX
	XORL CX, CX // the number of moves
	XORL R12, R12 // the first permutation of the word of c.wanted in DX

	VMOVDQU      positions<>(SB), Y0
	VPBROADCASTB chunk_r(R8), Y1
	VPCMPGTB     Y1, Y0, Y10 // the positions right of r
	VPCMPGTB     Y0, Y1, Y11 // and left of it
	VPBROADCASTB positions<>+15(SB), Y12
	VPXOR        Y13, Y13, Y13
	VPCMPEQB     Y14, Y14, Y14
	VPAVGB       Y13, Y14, Y14 // 128
	VPXOR        Y12, Y0, Y7   // the shuffle that reverses each half
	VPBROADCASTB positions<>+7(SB), Y8
	VPXOR        Y8, Y0, Y8    // and each word
	VPMOVZXBQ    X0, Y0
	VPBROADCASTQ words+56(FP), Y9
	VPCMPGTQ     Y0, Y9, Y9    // the words of a key

word:
	MOVQ  R12, DX
	SHRL  $3, DX
	MOVQ  chunk_wanted(R8)(DX*1), DX
	TESTQ DX, DX
	JZ    nextword

line:
	TZCNTQ DX, R13
	ADDL   R12, R13 // the place in the chunk
	CMPQ   R9, $1
	JNE    bytes
	VMOVQ      (SI)(R13*8), X0
	VPSRLQ     $4, X0, X1
	VPUNPCKLBW X1, X0, X0
	VPAND      X12, X0, X0
	VPSHUFB    X7, X0, X0
	JMP        covers

bytes:
	MOVQ       R13, AX
	IMULQ      R9, AX
	VPMASKMOVQ (SI)(AX*8), Y9, Y0
	VPSHUFB    Y8, Y0, Y0

covers:
	VMOVDQU      Y0, (SP)
	VPBROADCASTB (SP)(BX*1), Y1

	VPSUBB     Y0, Y1, Y2
	VPSUBUSB   Y14, Y2, Y2
	VPAND      Y10, Y2, Y2      // nearness on the right
	VMOVDQA    Y2, Y3
	RUNNING(VPSLLDQ, Y3)
	VPSHUFB    Y12, Y3, Y4
	VPERM2I128 $0x08, Y4, Y4, Y4 // the low half's largest, in the high half
	VPSLLDQ    $1, Y3, Y3
	VPMAXUB    Y4, Y3, Y3
	VPCMPGTB   Y3, Y2, Y5

	VPSUBB     Y1, Y0, Y2
	VPSUBUSB   Y14, Y2, Y2
	VPAND      Y11, Y2, Y2      // nearness on the left
	VMOVDQA    Y2, Y3
	RUNNING(VPSRLDQ, Y3)
	VPSHUFB    Y13, Y3, Y4
	VPERM2I128 $0x81, Y4, Y4, Y4 // the high half's largest, in the low half
	VPSRLDQ    $1, Y3, Y3
	VPMAXUB    Y4, Y3, Y3
	VPCMPGTB   Y3, Y2, Y2

	VPOR      Y2, Y5, Y5
	VPMOVMSKB Y5, AX

	// Few have more than four moves, so write that many whether they exist or not.
	MOVL    R13, R10
	SHLL    $const_positionBits, R10
	LEAQ    (DI)(CX*4), R14
	MOVL    CX, chunk_starts(R8)(R13*4)
	POPCNTL AX, R11
	ADDL    R11, CX
	MOVL    CX, (chunk_starts+4)(R8)(R13*4)
	MOVE((R14))
	MOVE(4(R14))
	MOVE(8(R14))
	MOVE(12(R14))
	TESTL AX, AX
	JZ    nextline

more:
	MOVE(16(R14))
	ADDQ  $4, R14
	TESTL AX, AX
	JNZ   more

nextline:
	BLSRQ DX, DX
	JNZ   line

nextword:
	ADDL $64, R12
	CMPL R12, $const_chunkLen
	JNE  word
	MOVQ CX, ret+64(FP)
	VZEROUPPER
	RET
