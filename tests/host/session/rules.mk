needs-session: $(LCDCHECK_SANITIZED)
