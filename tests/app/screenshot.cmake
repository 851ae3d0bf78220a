# Runs the real program: it must draw itself at 1440 x 900 or the size asked for, and refuse an unknown example.
set(ENV{QT_QPA_PLATFORM} offscreen)
file(REMOVE screenshot.png)
execute_process(COMMAND ${RESLOT} --example two-blocks --wave 900 --screenshot screenshot.png COMMAND_ERROR_IS_FATAL ANY)
file(READ screenshot.png size OFFSET 16 LIMIT 8 HEX)
if(NOT size STREQUAL "000005a000000384")
    message(FATAL_ERROR "The picture's width and height are ${size} in hexadecimal")
endif()

execute_process(COMMAND ${RESLOT} --view lab --size 1366x768 --screenshot screenshot.png COMMAND_ERROR_IS_FATAL ANY)
file(READ screenshot.png size OFFSET 16 LIMIT 8 HEX)
if(NOT size STREQUAL "0000055600000300")
    message(FATAL_ERROR "With --size the width and height are ${size} in hexadecimal")
endif()

execute_process(COMMAND ${RESLOT} --example nonesuch --screenshot screenshot.png RESULT_VARIABLE status ERROR_VARIABLE error)
if(NOT status EQUAL 2 OR NOT error MATCHES "nonesuch")
    message(FATAL_ERROR "An unknown example ended with ${status}: ${error}")
endif()
