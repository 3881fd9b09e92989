; A bar that the stick moves, once START has been pressed: 0 nothing, 1 fire, 2 Reset, 3 Select, 4 any direction.
; Until then there is a title in cycling colours. If DEMO is 1 the bar shows and moves all along, and starting only adds a
; tone; if it is 2 the stick moves a cursor in the title. If it is 3 the bar moves and the tone sounds all along, and starting
; only takes a line of text away. With START 5 either fire or Reset will do. With INTRO nothing is heeded for 1,024 frames.
        processor 6502
        include "vcs.h"
        include "macros.h"

started = $80
bar     = $81
frames  = $82
rounds  = $83                   ; of 256 frames

        ifnconst INTRO
INTRO   = 0
        endif

        org $F000
Start   CLEAN_START
        lda #4
        sta AUDC0
        sta bar
        if DEMO = 3
        sta AUDV0
        endif
Frame   VERTICAL_SYNC
        if INTRO
        lda rounds
        cmp #4
        bcc .draw
        endif
        if START = 5
        lda SWCHB
        lsr
        ror
        and INPT4
        bmi .wait
        endif
        if START = 1
        bit INPT4
        bmi .wait
        endif
        if START = 2 || START = 3
        lda SWCHB
        and #START - 1
        bne .wait
        endif
        if START = 4
        ldx SWCHA
        inx
        beq .wait
        endif
        lda #8
        sta started
        sta AUDV0
.wait   if DEMO = 0
        lda started
        beq .draw
        endif
        bit SWCHA
        bmi .left
        inc bar
.left   bvs .draw
        dec bar
.draw   inc frames
        bne .colour
        inc rounds
.colour lda frames
        ora #8
        sta COLUPF
        ldx #0
        lda started
        if DEMO != 1 && DEMO != 3
        bne .game
        ldx #$55
        endif
.game   stx PF0
        stx PF2
        lda bar
        and #$0C
        if DEMO = 0
        cpx #0
        beq .bar
        txa
        endif
.bar    ldy #255
.line   sta WSYNC
        cpy #112
        bne .row
        lda #0
.row    if DEMO = 3
        ldx started
        bne .text
        cpy #24
        bne .text
        ldx #$55
        stx PF2
.text   endif
        cpy #128
        bcs .next
        sta PF1
.next   dey
        bne .line
        sta WSYNC
        sta WSYNC
        jmp Frame

        VECTORS Start
