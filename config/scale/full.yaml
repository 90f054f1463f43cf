# @package _global_
scale: full
