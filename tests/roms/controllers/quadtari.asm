; Steers `result` with the stick that it reads while the dump is off, and the next byte with the one that it reads while
; it is on. With PROBES it reads the second only if it finds a QuadTari at power-on. With ALONE it is an ordinary game,
; which takes only left and right from the second reading.
        include "begin.h"

        ifnconst PROBES
PROBES  = 0
        endif
        ifnconst ALONE
ALONE   = 0
        endif

absent  = scratch

        mac ONCE
        lda #$0E
        sta COLUPF
        if PROBES
        sta WSYNC
        sta WSYNC
        bit POT_5
        bmi .absent
        bit POT_9
        bmi .found
.absent dec absent
.found
        endif
        endm

        mac EACH_FRAME
        bit absent
        bmi .done
        if ALONE
        bit SWCHA
        bmi .done
        inc result + 1
        else
        STEER PORT, result + 1
        endif
.done   lda result
        sta PF1
        lda result + 1
        sta PF2
        endm

        mac EACH_LINE
        cpy #50
        bne .done
        STEER PORT, result
.done   sta WSYNC
        endm

        include "end.h"
