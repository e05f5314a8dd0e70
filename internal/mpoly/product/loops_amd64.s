#include "go_asm.h"
#include "textflag.h"

// Each ADD macro adds value·R13 to the number at base + 8·CX.
#define ADD1(base, value) \
	MOVQ  value, AX \
	IMULQ R13, AX \
	ADDQ  AX, (base)(CX*8)

#define ADD2(base, value) \
	MOVQ  value, AX \
	IMULQ R13 \
	ADDQ  AX, (base)(CX*8) \
	ADCQ  DX, 8(base)(CX*8)

#define ADD3(base, value) \
	MOVQ  value, AX \
	IMULQ R13 \
	MOVQ  DX, R14 \
	SARQ  $63, R14 \
	ADDQ  AX, (base)(CX*8) \
	ADCQ  DX, 8(base)(CX*8) \
	ADCQ  R14, 16(base)(CX*8)

// ROW loads the row at offset from SI.
#define ROW(offset, base, value) \
	MOVQ sums_base+0(FP), base \
	MOVQ offset(SI), AX \
	LEAQ (base)(AX*8), base \
	MOVQ (offset+8)(SI), value

// LOOPS takes the DI rows from SI two at a time, and then the odd one.
// BX runs over the columns, which end at R12.
#define LOOPS(ADD, rows, both, last, single, done) \
rows: \
	MOVQ columns_base+56(FP), BX \
	SUBQ $2, DI \
	JLT  last \
	ROW(0, R8, R9) \
	ROW(16, R10, R11) \
	ADDQ $32, SI \
	PCALIGN $32 \
both: \
	MOVQ (BX), CX \
	MOVQ 8(BX), R13 \
	ADD(R8, R9) \
	ADD(R10, R11) \
	ADDQ $16, BX \
	CMPQ BX, R12 \
	JNE  both \
	JMP  rows \
last: \
	INCQ DI \
	JNE  done \
	ROW(0, R8, R9) \
single: \
	MOVQ (BX), CX \
	MOVQ 8(BX), R13 \
	ADD(R8, R9) \
	ADDQ $16, BX \
	CMPQ BX, R12 \
	JNE  single \
done: \
	RET

// func addProducts(sums []uint64, width int, rows, columns []item)
TEXT ·addProducts(SB), NOSPLIT, $0-80
	MOVQ rows_base+32(FP), SI
	MOVQ rows_len+40(FP), DI
	MOVQ columns_len+64(FP), R12
	SHLQ $4, R12
	ADDQ columns_base+56(FP), R12
	MOVQ width+24(FP), AX
	CMPQ AX, $2
	JEQ  rows2
	JGT  rows3
	LOOPS(ADD1, rows1, both1, last1, single1, done1)
	LOOPS(ADD2, rows2, both2, last2, single2, done2)
	LOOPS(ADD3, rows3, both3, last3, single3, done3)

// DIVIDE stores (high·R + low)/R modulo the prime, as modulus.divide does.
// BX holds the triangle.
#define DIVIDE(high, low, to) \
	MOVQ    low, AX \
	IMULQ   (triangle_modulus+modulus_inverse)(BX), AX \
	MOVQ    (triangle_modulus+modulus_p)(BX), low \
	MULQ    low \
	ADDQ    high, low \
	SUBQ    DX, low \
	SUBQ    DX, high \
	CMOVQCS low, high \
	MOVQ    high, to

// func timesLine(t *triangle, out, line []uint64)
// The rows R14 and R14+1 are at R12 and R13, and their sums in R9:R8 and R11:R10.
// CX runs over the columns, up to DI.
TEXT ·timesLine(SB), NOSPLIT, $0-56
	MOVQ t+0(FP), BX
	MOVQ line_base+32(FP), SI
	MOVQ triangle_entries(BX), R12
	XORL R14, R14

rows:
	MOVQ triangle_size(BX), AX
	LEAQ (R12)(AX*8), R13
	MOVQ line_len+40(FP), DI
	MOVQ R14, CX
	CMPB triangle_upper(BX), $0
	JNE  start
	ADDQ $2, CX
	CMPQ CX, DI
	CMOVQLT CX, DI
	XORL CX, CX

start:
	XORL R8, R8
	XORL R9, R9
	XORL R10, R10
	XORL R11, R11
	PCALIGN $32

columns:
	MOVQ (R12)(CX*8), AX
	MULQ (SI)(CX*8)
	ADDQ AX, R8
	ADCQ DX, R9
	MOVQ (R13)(CX*8), AX
	MULQ (SI)(CX*8)
	ADDQ AX, R10
	ADCQ DX, R11
	INCQ CX
	CMPQ CX, DI
	JLT  columns

	MOVQ out_base+8(FP), CX
	DIVIDE(R9, R8, (CX)(R14*8))
	DIVIDE(R11, R10, 8(CX)(R14*8))
	MOVQ triangle_size(BX), AX
	LEAQ (R13)(AX*8), R12
	ADDQ $2, R14
	CMPQ R14, out_len+16(FP)
	JLT  rows
	RET
