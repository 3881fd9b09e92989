; A sound program, with one fault of the kind that FAULT chooses. The label Fault marks the instruction that is to blame.
; It also has idioms that look like faults and are not.

        include "vcs.h"
        include "macros.h"

NONE = 0
LATE_LINE = 1
LONG_FRAME = 2
SHORT_VSYNC = 3
UNSET_RAM = 4
UNSET_DECIMAL = 5
FORGOTTEN_HASH = 6
WRITE_PORT = 7
STACK_OVER_VARIABLE = 8
STORE_OVER_STACK = 9
LATE_WAIT = 10
JAM = 11
LEAKING_STACK = 12

        ifnconst FAULT
FAULT = NONE
        endif

        seg.u variables
        org $80
count   ds 1
scratch ds 1
table   ds 4
spare   ds 1
        org $FB
lives   ds 1
shared  ds 1    ; the stack uses it too, at other times

        seg code
        org $F000
        ds 256, 0       ; the Superchip's ports
Start   lda $D0         ; is this a 7800?
        cmp #$2C
        ldy INTIM       ; a seed
        if FAULT != UNSET_DECIMAL
        cld
        endif
        ldx #0
        txa
.clear  dex
        txs
        if FAULT == UNSET_RAM
        cpx #spare
        beq .clear
        endif
        pha
        cpx #0
        bne .clear
        lda #3
        sta lives
        sta $F000

Frame   lda #2
        sta WSYNC
        sta VSYNC
        sta WSYNC
        if FAULT != SHORT_VSYNC
        sta WSYNC
        endif
        lda #0
        sta WSYNC
        if FAULT == SHORT_VSYNC || FAULT == LONG_FRAME
Fault
        endif
        sta VSYNC
        lda #43
        sta TIM64T
        inc count
        if FAULT == LEAKING_STACK
        ldx #$FC
        txs
        pha
Fault   pha
        else
        jsr Outer
        endif
        sta shared
        lda shared
        lda lives
        bit $2C         ; three cycles
        nop $2E
        dec $2D
        lda $3C         ; INPT4, where some programs read it
        ldx #1
        sta $F000,x     ; reads the write port first
        lda $F081

        if FAULT == UNSET_RAM
Fault   lda spare
        endif
        clc
        if FAULT == UNSET_DECIMAL
Fault
        endif
        adc #1
        if FAULT == FORGOTTEN_HASH
Fault   lda $1E
        else
        lda #$1E
        endif
Colour  sta COLUP0
        if FAULT == WRITE_PORT
Fault   inc $F000
        endif
        if FAULT == JAM
Fault   .byte $02
        endif
        if FAULT == LATE_WAIT
        ldx #36
.dawdle sta WSYNC
        dex
        bne .dawdle
Fault
        endif
Wait    lda INTIM
        if FAULT == LATE_WAIT
        bpl Wait
        else
        bne Wait
        endif
        sta WSYNC

Place   SLEEP 27
Reset   sta RESP0       ; ends on cycle 30, which puts the player at pixel 27
        lda #$44
Back    sta COLUBK
        lda #$C8
        sta COLUPF
        lda #$01
Field   sta PF1         ; pixels 44 to 47
        ldx #222 - 2 * [FAULT == LATE_WAIT] + [FAULT == LONG_FRAME] + [FAULT == SHORT_VSYNC]
Kernel
        if FAULT == LATE_LINE
Fault
        endif
        sta WSYNC
Shape   stx GRP0
        if FAULT == LATE_LINE
        cpx #100
        bne .early
        SLEEP 66
.early
        endif
        dex
        bne Kernel
        jmp Frame

Outer   jsr Inner
AfterInner
        if FAULT == STORE_OVER_STACK
        lda $FE
Fault   sta $FE
        endif
        rts
Inner
        if FAULT == STACK_OVER_VARIABLE
Fault   pha
        pla
        endif
Count   inc scratch
        rts

        VECTORS Start
