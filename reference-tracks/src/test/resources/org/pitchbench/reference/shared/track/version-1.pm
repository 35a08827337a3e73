EST_File Track
DataType ascii
NumFrames 3
NumChannels 1
FrameShift 0.00000
VoicingEnabled true
BreaksPresent true
EST_Header_End
0.012500 1 0.0000
0.020000 1 0.0000
0.028125 1 0.0000
