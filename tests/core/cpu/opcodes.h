// The NMOS 6502's opcode map, from the MCS6500 manuals and "NMOS 6510 Unintended Opcodes". Each entry is a mnemonic and
// a mode:  . implied   A accumulator   # immediate   r relative   z zp   x zp,X   y zp,Y
//          a abs       X abs,X         Y abs,Y       ( (zp,X)     ) (zp),Y        i (abs)
#ifndef WOODGRAIN_TEST_OPCODES_H
#define WOODGRAIN_TEST_OPCODES_H

#include <stdbool.h>
#include <string.h>

static const char OPCODES[] = "BRK. ORA( JAM. SLO( NOPz ORAz ASLz SLOz PHP. ORA# ASLA ANC# NOPa ORAa ASLa SLOa "
                              "BPLr ORA) JAM. SLO) NOPx ORAx ASLx SLOx CLC. ORAY NOP. SLOY NOPX ORAX ASLX SLOX "
                              "JSRa AND( JAM. RLA( BITz ANDz ROLz RLAz PLP. AND# ROLA ANC# BITa ANDa ROLa RLAa "
                              "BMIr AND) JAM. RLA) NOPx ANDx ROLx RLAx SEC. ANDY NOP. RLAY NOPX ANDX ROLX RLAX "
                              "RTI. EOR( JAM. SRE( NOPz EORz LSRz SREz PHA. EOR# LSRA ASR# JMPa EORa LSRa SREa "
                              "BVCr EOR) JAM. SRE) NOPx EORx LSRx SREx CLI. EORY NOP. SREY NOPX EORX LSRX SREX "
                              "RTS. ADC( JAM. RRA( NOPz ADCz RORz RRAz PLA. ADC# RORA ARR# JMPi ADCa RORa RRAa "
                              "BVSr ADC) JAM. RRA) NOPx ADCx RORx RRAx SEI. ADCY NOP. RRAY NOPX ADCX RORX RRAX "
                              "NOP# STA( NOP# SAX( STYz STAz STXz SAXz DEY. NOP# TXA. ANE# STYa STAa STXa SAXa "
                              "BCCr STA) JAM. SHA) STYx STAx STXy SAXy TYA. STAY TXS. SHSY SHYX STAX SHXY SHAY "
                              "LDY# LDA( LDX# LAX( LDYz LDAz LDXz LAXz TAY. LDA# TAX. LXA# LDYa LDAa LDXa LAXa "
                              "BCSr LDA) JAM. LAX) LDYx LDAx LDXy LAXy CLV. LDAY TSX. LASY LDYX LDAX LDXY LAXY "
                              "CPY# CMP( NOP# DCP( CPYz CMPz DECz DCPz INY. CMP# DEX. SBX# CPYa CMPa DECa DCPa "
                              "BNEr CMP) JAM. DCP) NOPx CMPx DECx DCPx CLD. CMPY NOP. DCPY NOPX CMPX DECX DCPX "
                              "CPX# SBC( NOP# ISB( CPXz SBCz INCz ISBz INX. SBC# NOP. SBC# CPXa SBCa INCa ISBa "
                              "BEQr SBC) JAM. ISB) NOPx SBCx INCx ISBx SED. SBCY NOP. ISBY NOPX SBCX INCX ISBX ";

static inline char mode_of(unsigned opcode) {
  return OPCODES[5 * opcode + 3];
}

static inline bool is_one_of(unsigned opcode, const char *mnemonics) {
  char name[4] = "";
  return strstr(mnemonics, memcpy(name, OPCODES + 5 * opcode, 3)) != NULL;
}

#endif
