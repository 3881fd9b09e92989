; Two players, whose moves both go into RAM. Only those in SHOWN change the picture: 1 the first, 2 the second, 3 both,
; and 4 the first until a button is pressed and then the second. They have the two sticks, or with KNOBS the left
; port's two paddles. With TUNE, nothing is heeded for so many frames after Reset.
        include "begin.h"

        ifnconst KNOBS
KNOBS   = 0
        endif
        ifnconst TUNE
TUNE    = 0
        endif

wait    = scratch
shown   = scratch + 1

        mac ONCE
        lda #SHOWN
        if SHOWN == 4
        lda #1
        endif
        sta shown
        lda #TUNE
        sta wait
        lda #$F0
        sta PF1
        endm

        mac EACH_FRAME
        bit started
        bpl .done
        lda wait
        beq .play
        dec wait
        jmp .done
.play
        if !KNOBS
        STEER 0, result
        STEER 1, result + 1
        endif
        if SHOWN == 4
        bit INPT4
        bmi .same
        lda #2
        sta shown
.same
        endif
        lda shown
        lsr
        bcc .second
        ldx result
        stx PF2
.second lsr
        bcc .done
        ldx result + 1
        stx PF1
.done   lda #$0E
        sta COLUPF
        endm

        mac EACH_LINE
        if KNOBS
        bit INPT0
        bmi * + 4
        sty result
        bit INPT1
        bmi * + 4
        sty result + 1
        endif
        sta WSYNC
        endm

        include "end.h"
