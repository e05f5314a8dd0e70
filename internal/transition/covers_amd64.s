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

// The nearness of an entry is 128 less its distance from w[r], or 0 if it is on the
// wrong side. A cover is nearer than every entry between it and r.
//
// func coverMasks(masks []uint32, lines *[chunkLen][shortLetters]byte, r int)
TEXT ·coverMasks(SB), NOSPLIT, $0-40
	MOVQ masks_base+0(FP), DI
	MOVQ masks_len+8(FP), CX
	MOVQ lines+24(FP), SI
	MOVQ r+32(FP), BX
	TESTQ CX, CX
	JZ   done

	VMOVDQU      positions<>(SB), Y0
	VPBROADCASTB r+32(FP), Y1
	VPCMPGTB     Y1, Y0, Y10 // the positions right of r
	VPCMPGTB     Y0, Y1, Y11 // and left of it
	VPBROADCASTB positions<>+15(SB), Y12
	VPXOR        Y13, Y13, Y13
	VPCMPEQB     Y14, Y14, Y14
	VPAVGB       Y13, Y14, Y14 // 128

line:
	VMOVDQU      (SI), Y0
	VPBROADCASTB (SI)(BX*1), Y1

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
	MOVL      AX, (DI)
	ADDQ      $32, SI
	ADDQ      $4, DI
	DECQ      CX
	JNZ       line
	VZEROUPPER

done:
	RET
