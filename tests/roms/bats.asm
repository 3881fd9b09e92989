; A white bat that follows a paddle in one of the ways that games have, and a ball that moves by itself. KIND chooses:
ACROSS  = 0     ; like Breakout: between two walls, and only after Reset
EASED   = 1     ; like Kaboom!: half the way in each frame, and left where it was if the paddle does not trip in time
UPRIGHT = 2     ; like Video Olympics: up and down, on the second paddle
CORNER  = 3     ; like Warlords: round a corner, in every other frame, and only after fire
SLOW    = 4     ; two pixels a frame, and clockwise is to the left
STEERED = 5     ; like Night Driver: the knob sets its speed

        processor 6502
        include "vcs.h"
        include "macros.h"

reading = $80   ; the pairs of lines that were left when the paddle tripped
batX    = $81
batY    = $82   ; in pairs of lines from the foot
colour  = $83
frames  = $84
target  = $85
tripped = $86   ; D7
WHITE   = $0E

; Leaves in A the reading less {1}, kept from 0 to {2}.
        mac READING
        lda reading
        sec
        sbc #{1}
        bcs * + 4
        lda #0
        cmp #{2}
        bcc * + 4
        lda #{2}
        endm

        org $F000
Start   CLEAN_START
        lda #76
        sta batX
        lda #8
        sta batY
        lda #$44
        sta COLUPF
        lda #$10
        sta HMBL
        if KIND != ACROSS && KIND != CORNER
        lda #WHITE
        sta colour
        endif

Frame   VERTICAL_SYNC
        lda #43
        sta TIM64T
        inc frames
        ldx #WHITE

        if KIND == ACROSS
        lsr SWCHB
        bcs * + 4
        stx colour
        READING 20, 68
        asl
        adc #8
        sta batX
        lda #0
        sta reading
        endif

        if KIND == EASED
        READING 0, 96
        sta target
        lsr
        clc
        adc target
        clc
        adc batX
        ror
        sta batX
        endif

        if KIND == UPRIGHT
        READING 30, 56
        sta target
        lsr
        clc
        adc target
        adc #2
        sta batY
        lda #0
        sta reading
        endif

        if KIND == CORNER
        bit SWCHA
        bmi * + 4
        stx colour
        READING 30, 24
        asl
        adc #4
        sta batX
        READING 54, 24
        adc #59
        sta batY
        lda #0
        sta reading
        endif

        if KIND == SLOW
        READING 20, 68
        eor #$FF
        clc
        adc #73
        asl
        cmp batX
        beq .still
        lda #2
        bcs * + 4
        lda #-2
        clc
        adc batX
        sta batX
.still  lda #0
        sta reading
        endif

        if KIND == STEERED
        lda reading
        lsr
        lsr
        lsr
        lsr
        clc
        adc batX
        and #127
        sta batX
        endif

        lda colour
        if KIND == CORNER
        lda frames
        lsr
        lda colour
        bcc * + 4
        lda #0
        endif
        sta COLUP0

        lda batX
        sec
        sta WSYNC
.coarse sbc #15
        bcs .coarse
        eor #7
        asl
        asl
        asl
        asl
        sta HMP0
        sta RESP0
        sta WSYNC
        sta HMOVE

.blank  lda INTIM
        bne .blank
        sta WSYNC
        sta VBLANK
        ldy #96
.line   ldx #0
        tya
        sec
        sbc batY
        cmp #4
        bcs * + 3
        dex
        sta WSYNC
        stx GRP0
        sty ENABL
        lda INPT0 + [KIND == UPRIGHT]
        bpl .waiting
        bit tripped
        bmi .waiting
        sty reading
        dec tripped
.waiting
        sta WSYNC
        dey
        bne .line
        lda #$82
        sta VBLANK
        sty tripped
        ldx #29
.foot   sta WSYNC
        dex
        bne .foot
        jmp Frame

        VECTORS Start
