; Stirs all that the ports and the switches read into a sum, so that one wrong input in one frame shows for ever after.
        include "vcs.h"
        include "macros.h"

sum        = $80 ; 16 bits
sticks     = $82 ; SWCHA, as it was before the capacitors were dumped
switches   = $83 ; SWCHB
lastSticks = $84 ; SWCHA while they were, which is a QuadTari's second sockets

        org $F000
start   CLEAN_START
frame   lda #$82
        sta VBLANK
        VERTICAL_SYNC
        ldy #1
        jsr stir
        lda SWCHA
        sta lastSticks
        lda #0
        sta VBLANK
        ldy #7
        jsr stir
        lda SWCHA
        sta sticks
        sta COLUBK
        lda SWCHB
        sta switches
        jmp frame

; Takes 32 lines for each of Y.
stir    ldx #5
.input  lda INPT0,x
        asl
        rol sum
        rol sum+1
        bcc .next
        lda sum
        eor #$2D
        sta sum
.next   dex
        bpl .input
        lda SWCHA
        eor SWCHB
        eor sum
        sta sum
        ldx #30
.wait   sta WSYNC
        dex
        bne .wait
        dey
        bne stir
        rts

        VECTORS start
