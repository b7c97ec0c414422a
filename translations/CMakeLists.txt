find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

# Whatever links the library `language` carries the compiled translations, under :/translations.
file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
set(compiled "")
foreach(catalogue IN LISTS catalogues)
    cmake_path(GET catalogue STEM name)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${output} DEPENDS ${catalogue}
        COMMAND Qt6::lrelease -silent -nounfinished ${catalogue} -qm ${output} VERBATIM)
    list(APPEND compiled ${output})
endforeach()

qt_add_resources(language translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
