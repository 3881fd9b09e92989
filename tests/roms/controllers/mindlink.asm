; Clocks in a MindLink's 16 bits on every frame, if pin 3 says that one is there.
        include "begin.h"

        mac ONCE
        lda #3 << SHIFT
        sta SWACNT
        endm

        mac EACH_FRAME
        lda SWCHA
        and #4 << SHIFT
        bne .done
        ldx #16
.bit    lda SWCHA
        and #8 << SHIFT
        cmp #1
        ror result + 1
        ror result
        lda #0
        sta SWCHA
        lda #1 << SHIFT
        sta SWCHA
        dex
        bne .bit
.done
        endm

        mac EACH_LINE
        sta WSYNC
        endm

        include "end.h"
