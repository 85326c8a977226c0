# The library and its bindings are laid out under $(BUILD) as they are installed, so pkg-config finds either.
ABI_VERSION := 0
SONAME      := libicelcd.so.$(ABI_VERSION)

PYTHON_PACKAGE := $(patsubst sim/library/python/%,share/icelcd/python/%,$(wildcard sim/library/python/icelcd/*.*))
LIBRARY_FILES  := lib/$(SONAME) lib/libicelcd.so lib/libicelcd.a lib/pkgconfig/icelcd.pc include/icelcd.h \
                  $(PYTHON_PACKAGE)
BINDING_FILES  := lib/libicelcd_hdl.so lib/icelcd/icelcd.vpi share/icelcd/icelcd.v share/icelcd/icelcd.vhd
BINDINGS        = $(addprefix $(BUILD)/,$(LIBRARY_FILES) $(BINDING_FILES))

# In the tree $1: what lcdrun shares with the library, and all that is behind icelcd.h.
stand_in_objects = $(patsubst %.c,$1/%.o,$(wildcard sim/library/*.c))
handle_objects   = $(call stand_in_objects,$1) $(call objects_of,$1,sim/library/c)
