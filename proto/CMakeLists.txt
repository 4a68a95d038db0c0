find_package(Protobuf REQUIRED)
pkg_check_modules(GRPC REQUIRED IMPORTED_TARGET GLOBAL grpc++)
find_program(GRPC_PLUGIN grpc_cpp_plugin REQUIRED)

set(out ${CMAKE_CURRENT_BINARY_DIR})
file(GLOB protos CONFIGURE_DEPENDS limn/v1/*.proto)
foreach(proto IN LISTS protos)
  get_filename_component(name ${proto} NAME_WE)
  add_custom_command(OUTPUT ${out}/limn/v1/${name}.pb.cc ${out}/limn/v1/${name}.pb.h
    COMMAND protobuf::protoc -I ${CMAKE_CURRENT_SOURCE_DIR} --cpp_out ${out} ${proto}
    DEPENDS ${proto})
  list(APPEND messages ${out}/limn/v1/${name}.pb.cc)
endforeach()

add_library(limn_proto STATIC ${messages})
target_include_directories(limn_proto SYSTEM PUBLIC ${out})
target_link_libraries(limn_proto PUBLIC protobuf::libprotobuf)

# The service is a target of its own, so that the core never sees gRPC.
set(station ${CMAKE_CURRENT_SOURCE_DIR}/limn/v1/station.proto)
add_custom_command(OUTPUT ${out}/limn/v1/station.grpc.pb.cc ${out}/limn/v1/station.grpc.pb.h
  COMMAND protobuf::protoc -I ${CMAKE_CURRENT_SOURCE_DIR} --grpc_out ${out}
          --plugin=protoc-gen-grpc=${GRPC_PLUGIN} ${station}
  DEPENDS ${station})
add_library(limn_proto_service STATIC ${out}/limn/v1/station.grpc.pb.cc)
target_link_libraries(limn_proto_service PUBLIC limn_proto PkgConfig::GRPC)
limn_optimise(1 limn_proto_service)
