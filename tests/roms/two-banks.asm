; Colour bars, from a table. With BANKS = 2 each frame makes a call into the first of two 4K banks, through hotspots
; TO_FIRST and TO_SECOND, and the program can start only in bank START. $80 counts frames, and $81 those calls.
        processor 6502
        include "vcs.h"
        include "macros.h"

        mac DEFAULT
        ifnconst {1}
{1}     = {2}
        endif
        endm

        DEFAULT BANKS, 2
        DEFAULT START, 1
        DEFAULT TO_FIRST, $1FF8
        DEFAULT TO_SECOND, $1FF9
        DEFAULT ORIGIN, $000

        if BANKS == 2
        org $E000
        rorg $F000
        .byte 1
        org $EF00
        rorg $FF00
        ds 3
        inc $81
        lda TO_SECOND
        ds 1
        lda TO_SECOND
Stop    .byte 2                 ; jams
        org $EFFC
        rorg $FFFC
        if START == 0
        .word Stop - 3, Stop
        else
        .word Stop, Stop
        endif
        endif

        org $F000 + ORIGIN
        rorg $F000 + ORIGIN
Start   CLEAN_START
Frame   VERTICAL_SYNC
        inc $80
        if BANKS == 2
        jsr Call
        endif
        ldy #37
.top    sta WSYNC
        dey
        bne .top
        sty VBLANK
        ldy #192
.bar    lda Colours - 1,y
        sta COLUBK
        sta WSYNC
        dey
        bne .bar
        lda #2
        sta VBLANK
        ldy #29
.foot   sta WSYNC
        dey
        bne .foot
        jmp Frame

Colours
.colour set 0
        repeat 192
        .byte .colour
.colour set .colour + 1
        repend

        org $FF00
        rorg $FF00
Call    lda TO_FIRST
        ds 5
        rts
        ds 3
        jmp Start
Crash   .byte 2

        org $FFFC
        rorg $FFFC
        if START == 1
        .word Start
        else
        .word Crash
        endif
        ifnconst NO_IRQ
        .word Start
        endif
