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
