; Moving, and the puck.

REACH           = 7
SHOT_SPEED      = 112
AIM_SPEED       = 36
GRACE_FRAMES    = 8

; Along axis X, by its speed.
Move subroutine
        lda speed,x
        asl
        asl
        asl
        clc
        adc fraction,x
        sta fraction,x
        php
        lda speed,x
        ldy #5
.halve  cmp #$80
        ror
        dey
        bne .halve
        plp
        adc place,x
        sta place,x
        rts

; Along axis X. Sets carry if it had left the pond. A place below 0 has wrapped round to one above any other.
KeepOnPond subroutine
        lda place,x
        cmp #200
        bcs .least
        cmp LeastPlaces,x
        bcc .least
        lda MostPlaces,x
        cmp place,x
        bcc .stop
        clc
        rts
.least  lda LeastPlaces,x
.stop   sta place,x
        sec
        rts

; From the middle of skater X to the middle of the puck.
MeasureToPuck
        lda place+PUCK
        sec
        sbc place,x
        sec
        sbc #3
        sta across
        lda place+UP+PUCK
        sec
        sbc place+UP,x
        sec
        sbc #4
        sta upwards
        rts

MeetPuck subroutine
        lda grace,x
        beq .measure
        dec grace,x
        lda pose,x
        cmp #STRIKING
        bne .done
.measure
        jsr MeasureToPuck
        lda across
        clc
        adc #REACH
        cmp #2*REACH+1
        bcs .done
        lda upwards
        clc
        adc #REACH
        cmp #2*REACH+1
        bcs .done
        lda #GRACE_FRAMES
        sta grace,x
        lda pose,x
        cmp #STRIKING
        beq Shoot

        lda across              ; away from the skater, and on at the skater's speed
        asl
        clc
        adc across
        clc
        adc speed,x
        sta speed+PUCK
        lda upwards
        asl
        clc
        adc speed+UP,x
        sta speed+UP+PUCK
        SOUND 12, 8, 6
.done   rts

Shoot subroutine
        lda ShotSpeeds,x
        sta speed+PUCK
        ldy #AIM_SPEED
        lda stick,x
        and #PUSH_UP | PUSH_DOWN
        cmp #PUSH_UP
        beq .aimed
        ldy #-AIM_SPEED
        bcs .aimed
        lda #POND_ROWS/2        ; left to itself, a shot leans towards the middle
        sbc place+UP+PUCK
        tay
.aimed  sty speed+UP+PUCK
        SOUND 8, 2, 12
        rts

RunPuck subroutine
        ldx #UP+PUCK
        jsr Slide
        ldx #PUCK
        jsr Slide
        bcc .done
        lda place+UP+PUCK
        cmp #GOAL_FOOT
        bcc .done
        cmp #GOAL_TOP-1
        bcs .done
        adc #1
        sec
        sbc floe
        cmp #FLOE_ROWS+1
        bcc .done
        ldx #0
        lda place+PUCK
        bmi .net
        inx
.net    lda NetPlaces,x
        sta place+PUCK
        jmp Score
.done   rts

; Along axis X. Sets carry if it met the bank, which takes a quarter of its speed.
Slide subroutine
        lda clock
        and #3
        bne .move
        lda speed,x
        beq .move
        bmi .faster
        dec speed,x
        bpl .move
.faster inc speed,x
.move   jsr Move
        jsr KeepOnPond
        bcc .done
        lda speed,x
        cmp #$80
        ror
        cmp #$80
        ror
        sec
        sbc speed,x
        sta speed,x
        SOUND 12, 20, 6
        sec
.done   rts

LeastPlaces
        .byte LEFT_BANK, LEFT_BANK, LEFT_BANK, 0, 0, 2
MostPlaces
        .byte RIGHT_BANK-8, RIGHT_BANK-8, RIGHT_BANK-2, POND_ROWS-SKATER_ROWS, POND_ROWS-SKATER_ROWS, POND_ROWS-4
ShotSpeeds
        .byte SHOT_SPEED, -SHOT_SPEED
NetPlaces
        .byte RIGHT_BANK+3, LEFT_BANK-5
