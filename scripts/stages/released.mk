# What serves only the users of older releases. Reads the goals, and leaves statements in RELEASED.

# $(call figure, NAME, SCRIPT, TABLE...) is release 1.0's way to write a figure's statement.
figure = figure $1 script: $2 from: $3

# Raw tables of release 1.0 that the paper does not need. Each is made when a goal names it.

# asked TABLE: whether a goal names it. The planner is a make of its own, and has them in GOALS.
asked = $(filter $(DATA)/$1.tsv,$(GOALS))

# torus SIDES, SAMPLES: independent exact samples.
define torus
$(if $(call asked,torus-$(subst :,-,$1)),dataset torus-$(subst :,-,$1)  samples: $2
  run: sweep --lattice $1 --eps $(EPS) --histogram --periodic)
endef

# order PATTERN, SIZE, 2D or 3D: one more size on the way to the transition, if the paper lacks it.
side_of = $(firstword $(subst :, ,$1))
lacks   = $(if $(filter $(call side_of,$2) $(call side_of,$2):%,$(ORDER_$3_SIZES)),,$(subst L,$(call side_of,$2),$1))
define order
$(if $(call asked,order-$(lacks)),dataset order-$1  sizes: $2  cost: 100
  run: sweep --lattice $1 --eps $(ORDER_$3_EPS) --histogram $(SLOW_TORUS))
$(if $(call asked,settle-$(lacks)),dataset settle-$1  sizes: $2  cost: 50
  run: coalesce --lattice $1 --eps $(ORDER_$3_EPS) --sampler fast --resolution 32 $(SLOW_TORUS))
endef

define RELEASED
$(call torus,12x12x12,4000)
$(call torus,16x16x16,2000)
$(call torus,32x32x32,400)
$(call torus,8x8x8x8,600)
$(call torus,10x10x10x10,300)
$(call torus,12x12x12x12,150)
$(call torus,6x6x6x6x6,200)
$(call torus,8x8x8x8x8,100)
$(call torus,10x10x10x10x10,64)
$(call torus,honeycomb:16x16,4000)
$(call torus,honeycomb:32x32,2000)
$(call torus,honeycomb:64x64,1000)
$(call order,LxL,16:100:6,2D)
$(call order,LxL,128:300:4,2D)
$(call order,LxLxL,32:200:4,3D)
endef
