; Pond Hockey: two skaters, one puck, and the first to seven goals. For two joysticks; 4K, NTSC.
;
; The stick skates, and running into the puck pushes it along. Fire swings for a shot at the other goal, which up and
; down aim. The console plays for the right joystick while that is left alone.

        include "vcs.h"
        include "macros.h"
        include "art.h"

; Places are in pixels from the left, and in rows of two lines from the foot of the pond.
POND_ROWS       = 76
LEFT_BANK       = 20
RIGHT_BANK      = 140
GOAL_FOOT       = 27
GOAL_TOP        = 49
FLOE_ROWS       = 7
SKATER_ROWS     = 11
WINNING_GOALS   = 7

; The bodies are skaters 0 and 1, and the puck. Each has a place and a speed across, and UP further on, upwards.
PUCK            = 2
UP              = 3

; Values of `state`
TITLE           = 0
PLAYING         = 1
FACE_OFF        = 2
SCORED          = 3
OVER            = 4

        seg.u ram
        org $80
state           ds 1
goals           ds 2
place           ds 2 * UP
fraction        ds 2 * UP       ; 256ths
speed           ds 2 * UP       ; 32nds a frame, with a sign

stick           ds 2            ; from D7: right, left, down, up; 1 if pushed
button          ds 2            ; D7 fire is down, D6 it was down a frame ago
swing           ds 2            ; frames until the skater can swing again
grace           ds 2            ; frames until the skater can touch the puck again
facing          ds 2            ; for REFP0 and REFP1
pose            ds 2            ; an offset into Skater
attention       ds 1            ; fours of frames until the console takes the right joystick over
floe            ds 1            ; the foot of the block of ice that drifts to and fro in each goal
floeRows        ds 2            ; a pointer that finds it in Floe
scorer          ds 1
delay           ds 1            ; frames until a passing state ends
clock           ds 1            ; counts frames
loudness        ds 1

glyphs          ds 12           ; six pointers into the font
row             ds 1
temp            ds 1
across          ds 1            ; from a skater to the puck
upwards         ds 1

        seg code
        org $F000
        include "arcade/players.h"
        include "pond-hockey/picture.h"
        include "pond-hockey/match.h"
        include "pond-hockey/skaters.h"
        include "pond-hockey/puck.h"
        include "arcade/font.h"
        include "pond-hockey/sprites.h"
        VECTORS PowerOn
