include $(wildcard firmware/*/rules.mk)
