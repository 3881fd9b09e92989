; Reads the first paddle, and after 20 presses of Select the third. With STICK, the right joystick is in use instead.
        include "begin.h"

presses = scratch
before  = scratch + 1
paddle  = scratch + 2

        mac ONCE
        lda #$0E
        sta COLUPF
        endm

        mac EACH_FRAME
        lda SWCHB
        and #2
        cmp before
        sta before
        bcs .same
        inc presses
.same   lda presses
        cmp #20
        bcc .early
        lda #2
        sta paddle
.early  lda result
        sta PF1
        if STICK
        STEER 1, result + 1
        lda result + 1
        sta PF2
        endif
        endm

        mac EACH_LINE
        ldx paddle
        lda INPT0,x
        bmi * + 4
        sty result
        sta WSYNC
        endm

        include "end.h"
