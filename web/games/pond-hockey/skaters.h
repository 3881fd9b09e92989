; The joysticks, the console's own player, and skating. X is the skater throughout.

TOP_SPEED       = 36
ACCELERATION    = 3
SWING_FRAMES    = 28
STRIKING_FRAMES = 12            ; the first of those, in which the stick can meet the puck

PUSH_RIGHT      = $80
PUSH_LEFT       = $40
PUSH_DOWN       = $20
PUSH_UP         = $10

ReadJoysticks subroutine
        lda SWCHA
        eor #$FF
        sta stick
        asl
        asl
        asl
        asl
        sta stick+1
        ldx #1
.button lda INPT4,x
        eor #$80
        asl
        ror button,x
        dex
        bpl .button

        lda INPT5
        bpl .there
        lda stick+1
        bne .there
        lda clock
        and #3
        bne .done
        lda attention
        beq .done
        dec attention
.done   rts
.there  lda #255
        sta attention
        rts

; Sets Z if fire went down in this frame.
TestFirePressed
        lda button,x
        and #%11000000
        cmp #%10000000
        rts

; The console makes for its own side of the puck, rests now and then, and swings when the mood takes it.
SteerForConsole subroutine
        lda attention
        bne .done
        lda clock
        and #%00011000
        beq .done
        lda pose+1
        cmp #STRIKING
        beq .done
        ldx #1
        jsr MeasureToPuck
        lda #PUSH_RIGHT
        ldy across
        iny
        iny
        iny
        iny
        bpl .level
        lda #PUSH_LEFT
.level  ldy upwards
        beq .steer
        bmi .down
        ora #PUSH_UP
        bne .steer
.down   ora #PUSH_DOWN
.steer  sta stick+1
        lda clock
        and #%00111111
        cmp #%00101000
        bne .done
        lda #$80
        sta button+1
.done   rts

RunSkater subroutine
        lda stick,x
        asl
        asl
        and #PUSH_RIGHT | PUSH_LEFT     ; which are now down and up
        beq .level
        eor #PUSH_RIGHT | PUSH_LEFT
.level  pha
        lda stick,x
        jsr Skate
        pla
        inx
        inx
        inx
        jsr Skate
        dex
        dex
        dex

        lda speed,x
        beq .swing
        and #$80
        lsr
        lsr
        lsr
        lsr
        sta facing,x
.swing  lda swing,x
        bne .swinging
        jsr TestFirePressed
        bne .stride
        lda #SWING_FRAMES+1
        sta swing,x
.swinging
        dec swing,x
        cmp #SWING_FRAMES-STRIKING_FRAMES
        bcc .stride
        lda GoalFacings,x
        sta facing,x
        lda #STRIKING
        bne .pose
.stride lda speed,x
        ora speed+UP,x
        beq .pose
        lda clock
        and #8
        asl                     ; GLIDING or STRIDING
.pose   sta pose,x
        jmp MeetPuck

; Along axis X: forwards if D7 of A is set, and backwards if D6 is.
Skate subroutine
        ldy #TOP_SPEED
        asl
        bcs .wanted
        ldy #-TOP_SPEED
        asl
        bcs .wanted
        ldy #0
.wanted tya
        sec
        sbc speed,x
        beq .move
        bmi .less
        lda #ACCELERATION
        bne .change
.less   lda #-ACCELERATION
.change clc
        adc speed,x
        sta speed,x
.move   jsr Move
        jsr KeepOnPond
        bcc .done
        lda #0
        sta speed,x
.done   rts

; Skaters who meet bounce apart.
Jostle subroutine
        lda place+UP
        sec
        sbc place+UP+1
        clc
        adc #5
        cmp #11
        bcs .done
        lda place
        sec
        sbc place+1
        clc
        adc #4
        cmp #9
        bcs .done
        ldx #TOP_SPEED
        ldy #-TOP_SPEED
        cmp #4
        bcs .part
        ldx #-TOP_SPEED
        ldy #TOP_SPEED
.part   stx speed
        sty speed+1
        SOUND 6, 20, 6
.done   rts

GoalFacings
        .byte 0, 8
