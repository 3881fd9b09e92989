; A PlusROM game. Each press of fire sends $42 and the number of presses; the bytes of the answers are added up.
; Define LOCAL for one that names a local host.
        processor 6502
        include "vcs.h"

presses = $80
sum     = $81
held    = $82

        org $F000
        byte "api.php", 0
        ifconst LOCAL
        byte "printer.local", 0
        else
        byte "scores.example", 0
        endif

start   ldx #0
        txa
clear   dex
        txs
        pha
        bne clear

frame   lda #2
        sta VSYNC
        sta WSYNC
        sta WSYNC
        sta WSYNC
        stx VSYNC
        lda INPT4
        and #$80
        eor #$80
        cmp held
        sta held
        beq receive
        bcc receive
        inc presses
        lda #$42
        sta $1FF0
        lda presses
        sta $1FF1
receive lda $1FF3
        beq lines
        lda $1FF2
        clc
        adc sum
        sta sum
lines   lda #$94
        sta COLUBK
line    sta WSYNC
        dex
        bne line
        jmp frame

        org $FFFA
        word $1000, start, start
