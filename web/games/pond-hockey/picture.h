; From the top: the goals that each has scored, the pond, and a line of words. The banks and the puck are one colour.

BANK            = $90
ICE             = $9E
RED             = $46
BLUE            = $9A
WORDS           = $0E

PLACE_OFFSET    = 2             ; what PlaceObject needs added for a player; the ball starts a pixel sooner

DrawPicture subroutine
        lda #BANK
        sta COLUBK
        sta COLUPF
        lda #%00010001          ; a mirrored field, and a ball two pixels wide
        sta CTRLPF
        lda #0
        sta VDELP0
        sta VDELP1
        jsr DrawGoals
        jsr DrawPond

        jsr PlaceStrip
        ldy state
        lda Messages,y
        beq .done
        cpy #TITLE
        bne .spell
        bit clock
        bpl .spell
        lda #<PressFireText
.spell  ldx #0
        ldy #>Font
        clc
.glyph  sta glyphs,x
        sty glyphs+1,x
        adc #GLYPH_ROWS
        inx
        inx
        cpx #12
        bne .glyph
        lda #WORDS
        jmp DrawStrip
.done   rts

; Brings object X to within an HMOVE of A. Takes 2 lines.
PlaceObject subroutine
        sta WSYNC
        sec
.divide sbc #15
        bcs .divide
        FINE_MOTION
        sta.w HMP0,x
        sta RESP0,x
        SAME_PAGE PlaceObject
        sta WSYNC
        rts

; Player 0 goes to A, player 1 to Y, and the ball to the puck. HMOVE is struck late, where it leaves no black bar and moves
; everything 8 pixels further left.
PlaceAll subroutine
        clc
        adc #PLACE_OFFSET
        ldx #0
        jsr PlaceObject
        tya
        clc
        adc #PLACE_OFFSET
        inx
        jsr PlaceObject
        lda place+PUCK
        clc
        adc #PLACE_OFFSET+1
        ldx #4
        jsr PlaceObject
        sta WSYNC
        TIMED
        ldy #14
.wait   dey
        bne .wait
        sta HMOVE
        SAME_PAGE Timed
        rts

DrawGoals subroutine
        lda #%101               ; twice as wide
        sta NUSIZ0
        sta NUSIZ1
        lda #RED
        sta COLUP0
        lda #BLUE
        sta COLUP1
        lda #39
        ldy #103
        jsr PlaceAll
        ldx #1
.digit  lda goals,x
        asl
        asl
        asl
        sta across,x
        dex
        bpl .digit
        ldx across
        ldy upwards
.row    sta WSYNC
        lda Font,x
        sta GRP0
        lda Font,y
        sta GRP1
        sta WSYNC
        inx
        iny
        txa
        and #GLYPH_ROWS-1
        bne .row
        sta WSYNC
        sta GRP0
        sta GRP1
        sta NUSIZ0
        sta NUSIZ1
        rts

; SKATER_ROW n: leaves the skater's shape on row Y in A, and the row of their colours in X.
        mac SKATER_ROW
        tya
        sec
        sbc place+UP+{1}
        cmp #SKATER_ROWS
        bcc .within
        lda #SKATER_ROWS
.within ora pose+{1}
        tax
        lda Skater,x
        endm

DrawPond subroutine
        lda facing
        sta REFP0
        lda facing+1
        sta REFP1
        lda place
        ldy place+1
        jsr PlaceAll
        lda #<[Floe + GOAL_TOP]
        sec
        sbc floe
        sta floeRows
        lda #>Floe
        sta floeRows+1
        lda #ICE                ; the ice flashes after a goal
        ldy state
        cpy #SCORED
        bne .tint
        ldx scorer
        lda delay
        and #16
        beq .tint
        lda Tints,x
.tint   sta temp
        ldy #POND_ROWS-1
        SKATER_ROW 0
.row    sta WSYNC
        sta GRP0
        lda OuterBanks,y
        sta PF0
        lda InnerBanks,y
        ora (floeRows),y
        sta PF1                 ; 22
        lda temp
        sta COLUBK
        lda RedKit,x
        sta COLUP0
        SKATER_ROW 1
        sta WSYNC
        sta GRP1
        lda BlueKit,x
        sta COLUP1
        tya
        sec
        sbc place+UP+PUCK
        cmp #2
        lda #1
        adc #0
        eor #2
        sta ENABL               ; 26
        dey
        SKATER_ROW 0
        cpy #$FF
        bne .row
        sta WSYNC
        lda #BANK
        sta COLUBK
        lda #0
        sta PF0
        sta PF1
        sta GRP0
        sta GRP1
        sta ENABL
        rts

Messages
        .byte <TitleText, 0, 0, 0, <GameOverText
Tints   .byte $4C, $7C
