; It follows the font, whose page the title shares. Rows of the skaters and of the pond run from the foot upwards.

        mac POND_HOCKEY
        ROW %00011101, %11010010, %11000010, %10111011, %10101011, %10101000
        ROW %00010101, %01011010, %10100010, %10101010, %00101010, %00101000
        ROW %00010101, %01011010, %10100010, %10101010, %00110010, %00101000
        ROW %00011101, %01010110, %10100011, %10101010, %00100011, %00111000
        ROW %00010001, %01010110, %10100010, %10101010, %00110010, %00010000
        ROW %00010001, %01010010, %10100010, %10101010, %00101010, %00010000
        ROW %00010001, %11010010, %11000010, %10111011, %10101011, %10010000
        ROW %00000000, %00000000, %00000000, %00000000, %00000000, %00000000
        endm

TitleText       COLUMNS POND_HOCKEY, 0, 6
        SAME_PAGE Font

GLIDING         = 0
STRIDING        = 16
STRIKING        = 32

        align 256
Skater
        .byte %01110011
        .byte %01100010
        .byte %01100100
        .byte %01100100
        .byte %11101000
        .byte %11111000
        .byte %11110000
        .byte %01100000
        .byte %01110000
        .byte %01110000
        .byte %00100000
        ds 16 - SKATER_ROWS

        .byte %10011011
        .byte %10010010
        .byte %11010100
        .byte %01110100
        .byte %11101000
        .byte %11111000
        .byte %11110000
        .byte %01100000
        .byte %01110000
        .byte %01110000
        .byte %00100000
        ds 16 - SKATER_ROWS

        .byte %11011000
        .byte %11010000
        .byte %01010000
        .byte %01110000
        .byte %11100000
        .byte %11110000
        .byte %11111000
        .byte %01100100
        .byte %01110010
        .byte %01110001
        .byte %00100001
        ds 16 - SKATER_ROWS

; KIT colour: skates, trousers, a jersey, a face and a woolly hat, for each of the three poses.
        mac KIT
        repeat 3
        .byte $00, $02, $02, $02, {1}, {1}, {1}, $38, $38, {1}, {1}
        ds 16 - SKATER_ROWS, $00
        repend
        endm

RedKit  KIT RED-2
BlueKit KIT $84

        align 256
OuterBanks
        ds GOAL_FOOT, $F0
        ds GOAL_TOP - GOAL_FOOT, $70
        ds POND_ROWS - GOAL_TOP, $F0
InnerBanks
        .byte $E0, $C0, $C0
        ds GOAL_FOOT - 3, $80
        ds GOAL_TOP - GOAL_FOOT, $00
        ds POND_ROWS - GOAL_TOP - 3, $80
        .byte $C0, $C0, $E0

        align 256
Floe    ds GOAL_TOP, $00
        ds FLOE_ROWS, $80
        ds POND_ROWS - GOAL_FOOT, $00
