# The WebAssembly module: bin/nestwright.wasm, and bin/nestwright.js, which loads it in a browser's worker or in Node.
nestwright_layer(wasm USES interface formats options runner editor PROGRAM)
set_target_properties(nestwright_wasm PROPERTIES OUTPUT_NAME nestwright)
target_link_options(nestwright_wasm PRIVATE
  -lembind --no-entry -sEXPORT_ES6 -sENVIRONMENT=web,worker,node
  # The page's security policy forbids eval.
  -sDYNAMIC_EXECUTION=0
  # The memory starts small. When it is full, `new` throws, and the call fails with a message.
  -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=32MB -sMAXIMUM_MEMORY=2GB -Wno-pthreads-mem-growth
  # The readers and GEOS recurse, and nothing guards the end of a stack.
  -sSTACK_SIZE=4MB -sDEFAULT_PTHREAD_STACK_SIZE=4MB
  # web/src/engine/module.ts fills the pool of workers.
  -sEXPORTED_RUNTIME_METHODS=PThread)
