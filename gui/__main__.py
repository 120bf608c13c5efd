import multiprocessing
import sys

if __name__ == "__main__":
    multiprocessing.freeze_support()  # the built program is also its own worker processes
    from gui.launch import main

    sys.exit(main())
