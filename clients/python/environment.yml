# conda env create -f clients/python/environment.yml
name: igs
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python>=3.10
  - numpy>=1.24
  - openjdk>=17
  - maven # builds the jars from a checkout
  - matplotlib-base # for the tutorial
  - pip
  - pip:
      - .
