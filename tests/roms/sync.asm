; Pictures of LINES lines, with HEIGHT rows of bars from line TOP, whatever the VSYNC pulses are.
;   PULSE    lines in the pulse that begins a picture, or 0 for none
;   SECOND   the line of a second pulse of three lines, or 0 for none
;   BLANKS   whether VBLANK is used, rather than a black background
;   ODD      lines added to every other picture
; The first row of bars has the picture's number for its colour.
        processor 6502
        include "vcs.h"
        include "macros.h"

pictures = $80

        org $F000
Start   CLEAN_START
Picture inc pictures
line    set 0
        repeat LINES - 1
        sta WSYNC
        if line = 0 && PULSE > 0 || line = SECOND && SECOND > 0
        lda #2
        sta VSYNC
        endif
        if line = PULSE && PULSE > 0 || line = SECOND + 3 && SECOND > 0
        lda #0
        sta VSYNC
        endif
        if line = TOP
        lda pictures
        asl
        ora #$80
        sta COLUBK
        lda #0
        sta VBLANK
        endif
        if line > TOP && line < TOP + HEIGHT
        lda #(line - TOP) % 63 * 2 + 2
        sta COLUBK
        endif
        if line = TOP + HEIGHT
        lda #2 * BLANKS
        sta VBLANK
        lda #0
        sta COLUBK
        endif
line    set line + 1
        repend
        sta WSYNC
        if ODD
        lda pictures
        lsr
        bcc .even
        repeat ODD
        sta WSYNC
        repend
.even
        endif
        jmp Picture

        VECTORS Start
