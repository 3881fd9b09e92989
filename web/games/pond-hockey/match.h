; The frame, and the way from the title through face-offs and goals to the end of a match.

; Each part of the frame is timed, in units of 64 cycles, so that it is 262 lines long whatever the game is doing.
TOP_TICKS       = 38
PICTURE_TICKS   = 245
BOTTOM_TICKS    = 24

FACE_OFF_FRAMES = 50
SCORED_FRAMES   = 96
PUCK_DROPS      = 6

; SOUND waveform, pitch, loudness: starts a sound that dies away. Keeps X and Y.
        mac SOUND
        lda #{1}
        sta AUDC0
        lda #{2}
        sta AUDF0
        lda #{3}
        sta loudness
        endm

PowerOn subroutine
        CLEAN_START
        jsr LineUp

.frame  VERTICAL_SYNC
        lda #TOP_TICKS
        sta TIM64T
        jsr ReadJoysticks
        jsr DriftFloes
        jsr RunState
        jsr AwaitTimer

        sta VBLANK
        lda #PICTURE_TICKS
        sta TIM64T
        jsr DrawPicture
        jsr AwaitTimer

        lda #2
        sta VBLANK
        lda #BOTTOM_TICKS
        sta TIM64T
        inc clock
        lda loudness
        sta AUDV0
        beq .quiet
        dec loudness
.quiet  jsr AwaitTimer
        beq .frame

; Returns early in a line, with A = 0.
AwaitTimer subroutine
.wait   lda INTIM
        bne .wait
        sta WSYNC
        rts

RunState subroutine
        lda SWCHB
        lsr
        bcc StartMatch          ; Reset
        ldx state
        beq .waiting
        cpx #OVER
        beq .waiting
        cpx #PLAYING
        beq Play
        cpx #SCORED
        beq Celebrate
        dec delay
        bne .done
        dec state
        SOUND 4, 9, 14
.done   rts
.waiting
        ldx #1
.either jsr TestFirePressed
        beq StartMatch
        dex
        bpl .either
        rts

StartMatch
        lda #0
        sta goals
        sta goals+1
StartFaceOff
        lda #FACE_OFF
        sta state
        lda #FACE_OFF_FRAMES
        sta delay
LineUp subroutine
        ldx #2*UP-1
.body   lda FaceOffPlaces,x
        sta place,x
        lda #0
        sta speed,x
        sta fraction,x
        dex
        bpl .body
        sta facing
        sta pose
        sta pose+1
        lda #8
        sta facing+1
        lda state
        beq .done
        lda goals               ; the puck is dropped to one side or the other, so no shot from there goes straight in
        eor goals+1
        lsr
        lda #PUCK_DROPS
        bcc .drop
        lda #POND_ROWS-2-PUCK_DROPS
.drop   sta place+UP+PUCK
.done   rts

; The skaters take turns to touch the puck last, so that neither wins every tie.
Play subroutine
        jsr SteerForConsole
        lda clock
        and #1
        tax
        jsr RunSkater
        txa
        eor #1
        tax
        jsr RunSkater
        jsr Jostle
        jmp RunPuck

Celebrate subroutine
        dec delay
        beq .over
        lda delay
        and #7
        bne .done
        lda delay
        lsr
        lsr
        lsr
        tay
        SOUND 4, 0, 12
        lda Fanfare,y
        sta AUDF0
.done   rts
.over   ldx scorer
        lda goals,x
        cmp #WINNING_GOALS
        bcc StartFaceOff
        inc state
        rts

; Skater X has scored.
Score   stx scorer
        inc goals,x
        lda #SCORED
        sta state
        lda #SCORED_FRAMES
        sta delay
        SOUND 8, 6, 15
        rts

DriftFloes subroutine
        lda clock
        lsr
        lsr
        and #31
        cmp #16
        bcc .rising
        eor #31
.rising clc
        adc #GOAL_FOOT
        sta floe
        rts

FaceOffPlaces
        .byte 44, 108, 79, 33, 33, 37

; From the last note to the first.
Fanfare .byte 0, 14, 14, 14, 19, 14, 14, 19, 19, 23, 29, 29
